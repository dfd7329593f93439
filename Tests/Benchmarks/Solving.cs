using System.Diagnostics;

namespace Games.Benchmarks;

/// <summary>
/// <c>games solve --no-book --stats</c> on some lines of one of Pascal Pons' public sets. A wrong score stops the
/// benchmark.
/// </summary>
internal sealed class Solving(string set, int skip, int count) : Contender($"{set}, lines {skip + 1} to {skip + count}")
{
    public string File => $"../shared/data/connect4/Test_{set}";

    public async Task<Figures> Run()
    {
        var lines = System.IO.File.ReadLines(File).Skip(skip).Take(count).ToList();
        using var solver = Process.Start(
            new ProcessStartInfo("bin/games", "solve --no-book --stats")
            {
                RedirectStandardInput = true,
                RedirectStandardOutput = true,
            }
        )!;
        await solver.StandardInput.WriteAsync(string.Concat(lines.Select(line => $"{line.Split(' ')[0]}\n")));
        solver.StandardInput.Close();

        var output = await solver.StandardOutput.ReadToEndAsync();
        var answers = output.Trim().Split('\n').Select(line => line.Split(' ')).ToList();
        if (!answers.Select(words => $"{words[0]} {words[1]}").SequenceEqual(lines))
        {
            throw new InvalidOperationException($"The solver got {Name} wrong.");
        }

        return new()
        {
            ["nodes"] = answers.Average(words => double.Parse(words[2], null)),
            ["ms"] = answers.Average(words => double.Parse(words[3], null)) / 1000,
        };
    }

    public override Task<Server> Start(int rooms) => throw new NotSupportedException();
}
