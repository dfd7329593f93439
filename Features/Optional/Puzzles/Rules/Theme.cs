using System.Numerics;
using Games.Connect4;
using Games.Connect4.Solving;

namespace Games.Features.Optional.Puzzles.Rules;

internal enum Theme
{
    Quiet,
    Forcing,
    Double,
    Stacked,
    Zugzwang,
}

internal static class Themes
{
    /// <summary>What can be told from the boards of a solution.</summary>
    /// <param name="line">Both sides' moves, up to the one that makes four.</param>
    public static Theme[] Of(string moves, string line)
    {
        // These are the positions that the defender has to answer.
        var toAnswer = Enumerable
            .Range(0, line.Length / 2)
            .Select(turn => Position.Of(Board.After(moves + line[..(2 * turn + 1)])))
            .ToList();

        List<Theme> themes = [];
        if (ThreatsToBlock(toAnswer[0]) == 0)
        {
            themes.Add(Theme.Quiet);
        }
        else if (toAnswer.Count > 1 && toAnswer.All(position => ThreatsToBlock(position) != 0))
        {
            themes.Add(Theme.Forcing);
        }

        themes.Add(EndingOf(toAnswer[^1]));
        return [.. themes];
    }

    /// <summary>The cells in which the opponent would make four with their next disc.</summary>
    public static ulong ThreatsToBlock(Position position) => position.Threats(position.Theirs) & position.Playable;

    public static Text Title(this Theme theme) =>
        theme switch
        {
            Theme.Quiet => T("Quiet move"),
            Theme.Forcing => T("Forcing sequence"),
            Theme.Double => T("Double threat"),
            Theme.Stacked => T("Stacked threat"),
            _ => T("Zugzwang"),
        };

    public static Text Explanation(this Theme theme) =>
        theme switch
        {
            Theme.Quiet => T("The first move threatens nothing yet, and still cannot be met."),
            Theme.Forcing => T("Every move threatens four, so the defender never gets a choice."),
            Theme.Double => T("Two columns threaten four at once, and only one can be blocked."),
            Theme.Stacked => T("One threat lies on another, so blocking the first makes room for the second."),
            _ => T("The defender would like to pass, since every move makes room for your four."),
        };

    /// <summary>In points of rating.</summary>
    public static int Difficulty(this Theme theme) =>
        theme switch
        {
            Theme.Quiet => 200,
            Theme.Forcing => -100,
            Theme.Stacked => 50,
            Theme.Zugzwang => 100,
            _ => 0,
        };

    // The defender is lost next move whatever they do, and there are only three ways to be.
    static Theme EndingOf(Position lost) =>
        BitOperations.PopCount(ThreatsToBlock(lost)) switch
        {
            0 => Theme.Zugzwang,
            1 => Theme.Stacked,
            _ => Theme.Double,
        };
}
