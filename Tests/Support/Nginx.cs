using System.Text.RegularExpressions;

namespace Games.Tests.Support;

internal static class Nginx
{
    /// <summary>Runs <c>deploy/nginx.conf</c> on a loopback port, in front of the app.</summary>
    /// <param name="root">The base path, or nothing.</param>
    public static async Task<ChildProcess> Start(string folder, int port, int appPort, string root)
    {
        Certificate.WriteTo(folder);
        var example = await File.ReadAllTextAsync(Path.Combine(Repository.Root, "deploy", "nginx.conf"));
        if (await IsBeforeHttp2Directive())
        {
            example = example.Replace("http2 on;", "").Replace("443 ssl", "443 ssl http2");
        }

        var server = example
            .Replace("listen 443", $"listen 127.0.0.1:{port}")
            .Replace(":3000", $":{appPort}")
            .Replace("/etc/letsencrypt/live/games.example.com", folder)
            .Replace("location / ", root == "" ? "location / " : $"location {root} ");
        string[] kinds = ["client_body", "proxy", "fastcgi", "uwsgi", "scgi"];
        var temporaryFolders = string.Concat(kinds.Select(kind => $"{kind}_temp_path {folder}/{kind};"));
        var configuration = $$"""
            daemon off;
            master_process off;
            pid {{folder}}/pid;
            events {}
            http {
              access_log off;
              {{temporaryFolders}}
              {{server}}
            }
            """;
        await File.WriteAllTextAsync(Path.Combine(folder, "nginx.conf"), configuration);

        var nginx = new ChildProcess(
            folder,
            [Repository.Tool("nginx")!, "-e", "stderr", "-p", folder, "-c", "nginx.conf"]
        );
        await Wait.Until(() => File.Exists(Path.Combine(folder, "pid")) || nginx.Output.Contains("emerg"));
        Assert.DoesNotMatch("emerg|deprecated", nginx.Output);
        return nginx;
    }

    static async Task<bool> IsBeforeHttp2Directive()
    {
        using var nginx = new ChildProcess(".", [Repository.Tool("nginx")!, "-v"]);
        await nginx.ExitCode();
        return Version.Parse(Regex.Match(nginx.Output, "nginx/([0-9.]+)").Groups[1].Value) < new Version(1, 25, 1);
    }
}
