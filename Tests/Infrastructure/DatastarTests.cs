using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using Games.Infrastructure.Datastar;
using Microsoft.AspNetCore.Http;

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
            Encoding.UTF8.GetString(DatastarEvent.PatchElements($"a{lineBreak}{lineBreak}event: forged"))
        );

    static byte[] Write(JsonNode wanted)
    {
        var id = (string?)wanted["eventId"];
        TimeSpan? retry = (int?)wanted["retryDuration"] is { } ms ? TimeSpan.FromMilliseconds(ms) : null;
        var elements = new PatchElementsOptions
        {
            EventId = id,
            Retry = retry,
            Selector = (string?)wanted["selector"],
            PatchMode = Enum.Parse<ElementPatchMode>((string?)wanted["mode"] ?? "outer", ignoreCase: true),
            UseViewTransition = (bool?)wanted["useViewTransition"] ?? false,
        };
        return (string?)wanted["type"] switch
        {
            "patchElements" when wanted["elements"] is null => DatastarEvent.RemoveElement(
                elements.Selector!,
                elements
            ),
            "patchElements" => DatastarEvent.PatchElements((string)wanted["elements"]!, elements),
            "patchSignals" => DatastarEvent.PatchSignals(
                (object?)(string?)wanted["signals-raw"] ?? wanted["signals"]!,
                new()
                {
                    EventId = id,
                    Retry = retry,
                    OnlyIfMissing = (bool?)wanted["onlyIfMissing"] ?? false,
                }
            ),
            _ => DatastarEvent.ExecuteScript(
                (string)wanted["script"]!,
                new()
                {
                    EventId = id,
                    Retry = retry,
                    AutoRemove = (bool?)wanted["autoRemove"] ?? true,
                    Attributes = wanted["attributes"]?.Deserialize<Dictionary<string, string>>() ?? [],
                }
            ),
        };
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
