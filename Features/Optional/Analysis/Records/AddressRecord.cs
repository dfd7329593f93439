using System.Text.RegularExpressions;

namespace Games.Features.Optional.Analysis.Records;

/// <summary>The grammar of an address, which is never fetched: one <c>moves=</c> or <c>pos=</c>, or a link to a game.</summary>
internal static class AddressRecord
{
    static readonly Regex Address = new(@"https?://|www\.");
    static readonly Regex MovesParameter = new(@"[?&#](?:moves|pos)=([^&#\s<>]*(\s+[1-7][1-7,]*(?!\S))*)");
    static readonly Regex GameLink = new(@"(?i)/games/(?<id>[a-z0-9]{12})\b(\?move=(?<move>[0-9]{1,2})\b)?");

    public static bool IsIn(string[] lines) => Address.IsMatch(lines[^1]) || lines.Any(MovesParameter.IsMatch);

    public static CheckedText Read(string text)
    {
        var parameters = MovesParameter.Matches(text);
        if (parameters.Count != 1)
        {
            return CheckedText.Invalid(
                T("That address has no moves= or pos=, or several, and is no link to a game here.")
            );
        }

        var moves = Uri.UnescapeDataString(parameters[0].Groups[1].Value.Replace('+', ' '));
        return moves == "" ? new CheckedText("") : MoveList.Read(moves);
    }

    /// <summary>The game that a text's one link leads to, and the move that it names.</summary>
    public static (string Id, int? Move)? LinkedGame(string text)
    {
        if (GameLink.Matches(text) is not [var link])
        {
            return null;
        }

        var move = (int?)WholeNumber.Parse(link.Groups["move"].Value);
        return (link.Groups["id"].Value.ToLowerInvariant(), move);
    }
}
