using System.Globalization;

namespace Games.Connect4;

/// <summary>The usual notation: one digit a move, columns 1 to 7.</summary>
internal static class Notation
{
    /// <summary>Reads digits alone, as programs write them.</summary>
    public static CheckedText ReadPlain(string digits) =>
        Play([.. digits.EnumerateRunes().Select(rune => rune.ToString())], lettersAllowed: false);

    public static string Mirrored(string digits) => string.Concat(digits.Select(move => (char)('1' + '7' - move)));

    /// <summary>Gives the moves as plain digits, or why they cannot be played.</summary>
    /// <param name="tokens">Each is a digit, or a lower-case letter with its row if it has one.</param>
    public static CheckedText Play(string[] tokens, bool lettersAllowed = true)
    {
        if (tokens.Contains("0") && tokens.All(token => token is [>= '0' and <= '6']))
        {
            return CheckedText.Invalid(T("These columns seem to count from 0. They are 1 to 7, so add one to each."));
        }

        var board = new Board();
        var moves = "";
        foreach (var token in tokens)
        {
            var isLetter = lettersAllowed && char.IsLetter(token[0]);
            var column = isLetter ? token[0] - 'a' : CharUnicodeInfo.GetDecimalDigitValue(token, 0) - 1;
            if (column is < 0 or >= Board.Columns)
            {
                return Refuse(
                    token,
                    lettersAllowed
                        ? T("that is not a column. They are 1 to 7, or a to g")
                        : T("that is not a column. They are 1 to 7")
                );
            }
            if (isLetter != char.IsLetter(tokens[0][0]))
            {
                return Refuse(
                    token,
                    T("letters and digits are mixed. Write all columns one way, and a row right after its letter")
                );
            }
            if (board.HasFour)
            {
                return Refuse(token, T("the game was already won by move {move}", moves.Length));
            }
            if (board.IsFull(column))
            {
                return Refuse(token, T("that column is full"));
            }

            var row = board.Height(column) + 1;
            var namesARow = isLetter && token.Length > 1;
            if (namesARow && token[1..] != $"{row}")
            {
                return Refuse(token, T("a disc in that column lands on row {row}", row));
            }

            board = board.With(column);
            moves += column + 1;
        }
        return new CheckedText(moves);

        CheckedText Refuse(string token, Text cause) =>
            CheckedText.Invalid(T("Move {move}, \"{token}\": {cause}.", moves.Length + 1, token, cause));
    }
}
