using System.Text;
using Games.Tests.Infrastructure;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Options;

namespace Games.Tests.Soak;

[Collection(typeof(Soak))]
public partial class FuzzTests
{
    static readonly string[] Fields = """
        nickname username password confirm newPassword returnUrl first listed requestId col version chatMsg chatId
        mode grid speed bots dir seq page over tick room before tab datastar clock minutes increment rated computer
        move moves file
        """.Split(' ', '\n');

    static readonly string[] Pieces =
    [
        "",
        " ",
        "0",
        "3",
        "-1",
        "1e999",
        "99999999999999999999",
        "true",
        "null",
        "[]",
        "{}",
        "up",
        "solo",
        "players",
        "3+2",
        "custom",
        "1. d1",
        "４",
        "{\"moves\":",
        "abc",
        "\"",
        "\\",
        "/",
        "//",
        "..",
        "%",
        "%00",
        "%ff",
        "&",
        "=",
        ":",
        "*",
        ",",
        "\0",
        "\r\n",
        "\\ud800",
        "\\u0000",
        "\u202e",
        "\u0301",
        "\ufffe",
        "\ufdfa",
        "👩‍👩‍👧",
        "<b>",
        "http://",
        "https://[",
        "nats://",
        "10.0.0.0/",
        "(((((((((((((((((((((((((",
        new('9', 600),
    ];

    static readonly string[] Types =
    [
        "application/json",
        "application/x-www-form-urlencoded",
        "multipart/form-data",
        "multipart/form-data; boundary=a",
        "application/x-www-form-urlencoded; charset=utf-7",
        "text/plain",
        "/",
    ];

    readonly Random random = new(11);

    [Fact]
    public async Task No_fields_or_names_make_any_route_fail_or_hang()
    {
        await using var routes = await Site.Start();
        using var server = await ServerProcess.Start();
        var all = GuardTests
            .Routes(routes, "{id}")
            .Where(route => !route.Path.EndsWith("events", StringComparison.Ordinal))
            .ToArray();
        var count = Soak.Size(300, 15);

        for (var round = 0; round < count; round++)
        {
            using var match = await Duel.Start(server, "44", round % 2 == 0 ? "/games" : "/games?clock=1+0");
            var snake = await match.Red.Create("/snake?bots=1");
            foreach (var (method, route) in random.GetItems(all, 100))
            {
                var page = route.Replace("/games/{id}", match.Path).Replace("/snake/{id}", snake).Replace("{id}", "x");
                var path = $"{page}?{Pairs(Uri.EscapeDataString)}";
                var body = random.Next(4) switch
                {
                    0 => Pairs(text => text),
                    1 => Text(),
                    _ => JsonObject(),
                };
                var content = new ByteArrayContent(Encoding.UTF8.GetBytes(body));
                content.Headers.TryAddWithoutValidation(
                    "Content-Type",
                    body.StartsWith('{') ? Types[0] : Types[random.Next(Types.Length)]
                );
                var answer = await match.Red.Send(
                    method,
                    path,
                    content,
                    ("Accept", random.Next(2) == 0 ? "text/html" : "*/*")
                );
                Assert.True(answer.Status < 500, $"{method} {path} with {body}: {server.Process.Lines[^1]}");
            }
        }
        Soak.Note($"{count * 100} requests, none failed");
    }

    [Fact]
    public void Any_value_of_any_setting_is_taken_or_refused_by_name()
    {
        var addSettings = typeof(LivePagesSetup).GetMethod(nameof(LivePagesSetup.AddSettings))!;
        foreach (var (name, property) in random.GetItems(SettingProperties.All.ToArray(), Soak.Size(100_000, 3_000)))
        {
            var services = new ServiceCollection();
            services.AddSingleton<IConfiguration>(
                new ConfigurationBuilder().AddInMemoryCollection([new(name, Text())]).Build()
            );
            addSettings.MakeGenericMethod(property.DeclaringType!).Invoke(null, [services]);
            using var provider = services.BuildServiceProvider();

            var error = Record.Exception(provider.GetRequiredService<IStartupValidator>().Validate);

            if (error is not null)
            {
                Assert.Contains(name, Assert.IsType<StartupException>(error).Message);
            }
        }
    }

    string JsonObject()
    {
        string Value() => random.Next(8) == 0 ? Text() : $"\"{Text()}\"";

        var members = random.GetItems(Fields, 6).Select(name => $"\"{name}\":{Value()}");
        return $"{{{string.Join(',', members)}}}";
    }

    string Text() => string.Concat(random.GetItems(Pieces, random.Next(1, 4)));

    string Pairs(Func<string, string> escape) =>
        string.Join('&', random.GetItems(Fields, random.Next(4)).Select(name => $"{name}={escape(Text())}"));
}
