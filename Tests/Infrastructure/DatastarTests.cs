using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace Games.Tests.Infrastructure;

public class DatastarTests
{
    [Fact]
    public async Task All_twenty_cases_of_the_official_SDK_suite_pass()
    {
        var inputs = Directory.GetFiles(
            Repository.SharedData("datastar-sdk"),
            "input.json",
            SearchOption.AllDirectories
        );
        Assert.Equal(20, inputs.Length);

        foreach (var input in inputs)
        {
            var request = new DefaultHttpContext().Request;
            var json = await File.ReadAllTextAsync(input);
            request.Method = Directory.GetParent(input)!.Parent!.Name.ToUpperInvariant();
            if (request.Method == "GET")
            {
                request.QueryString = QueryString.Create("datastar", json);
            }
            else
            {
                request.Body = new MemoryStream(Encoding.UTF8.GetBytes(json));
            }

            var signals = await request.ReadSignalsAsync();
            var events = JsonObject.Create(signals!.Value)!["events"]!.AsArray();
            var written = string.Concat(events.Select(wanted => Encoding.UTF8.GetString(Write(wanted!))));
            Assert.Equal(
                Comparable(await File.ReadAllTextAsync(Path.Combine(input, "..", "output.txt"))),
                Comparable(written)
            );
        }
    }

    [Theory]
    [InlineData("\n")]
    [InlineData("\r")]
    [InlineData("\r\n")]
    public void A_line_break_cannot_start_an_event(string lineBreak) =>
        Assert.Equal(
            "event: datastar-patch-elements\ndata: elements a\ndata: elements \ndata: elements event: forged\n\n",
            Encoding.UTF8.GetString(
                DatastarEvent.PatchElements(Encoding.UTF8.GetBytes($"a{lineBreak}{lineBreak}event: forged"))
            )
        );

    static byte[] Write(JsonNode wanted)
    {
        var id = (string?)wanted["eventId"];
        TimeSpan? retry = (int?)wanted["retryDuration"] is { } ms ? TimeSpan.FromMilliseconds(ms) : null;
        if ((string?)wanted["type"] == "patchSignals")
        {
            var signals = (object?)(string?)wanted["signals-raw"] ?? wanted["signals"]!;
            return DatastarEvent.PatchSignals(signals, (bool?)wanted["onlyIfMissing"] ?? false, id, retry);
        }

        if (wanted["script"] is not null)
        {
            return DatastarEvent.PatchElements(
                ScriptTag(wanted),
                "body",
                ElementPatchMode.Append,
                eventId: id,
                retry: retry
            );
        }

        return DatastarEvent.PatchElements(
            Encoding.UTF8.GetBytes((string?)wanted["elements"] ?? ""),
            (string?)wanted["selector"],
            Enum.Parse<ElementPatchMode>((string?)wanted["mode"] ?? "outer", ignoreCase: true),
            (bool?)wanted["useViewTransition"] ?? false,
            id,
            retry
        );
    }

    // The protocol sends a script as an element. The library has no method for that, since its pages allow no inline script.
    static byte[] ScriptTag(JsonNode wanted)
    {
        var attributes = wanted["attributes"]?.Deserialize<Dictionary<string, string>>() ?? [];
        if ((bool?)wanted["autoRemove"] ?? true)
        {
            attributes["data-effect"] = "el.remove()";
        }

        var written = string.Concat(attributes.Select(attribute => $" {attribute.Key}=\"{attribute.Value}\""));
        return Encoding.UTF8.GetBytes($"<script{written}>{wanted["script"]}</script>");
    }

    // The suite allows an event's kinds of data line in any order, and ignores spaces at the end of a line.
    static IEnumerable<string> Comparable(string stream)
    {
        static string KindOf(string line) =>
            line.StartsWith("data: ", StringComparison.Ordinal) ? line.Split(' ')[1] : "";

        foreach (var block in stream.Trim().Split("\n\n"))
        {
            var lines = block.Split('\n').Select(line => line.TrimEnd());
            yield return string.Join('\n', lines.OrderBy(KindOf, StringComparer.Ordinal));
        }
    }
}
