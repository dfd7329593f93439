using System.Text;
using Games.Features.Optional.Analysis.Records;

namespace Games.Tests.Soak;

public partial class FuzzTests
{
    [Fact]
    public void Any_file_or_text_is_read_as_moves_that_can_be_played_or_is_refused()
    {
        string[] words =
        [
            .. Pieces,
            .. "1 2 3 4 5 6 7 a B c d1 D2 e9 1. 2. 1-0 ½ ٤ 𝟒 \ud800 \ud83f\udffe }".Split(' '),
        ];
        for (var round = 0; round < Soak.Size(1_000_000, 10_000); round++)
        {
            var text = string.Concat(random.GetItems(words, random.Next(6)));
            var bytes = random
                .GetItems([Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode], 1)[0]
                .GetBytes(text);
            if (bytes.Length > 0 && round % 3 == 0)
            {
                bytes[random.Next(bytes.Length)] = (byte)random.Next(256);
            }

            var (moves, fault) = GameRecord.Read(round % 2 == 0 ? text : Encoding.UTF8.GetString(bytes));
            Assert.Equal(new(fault is null ? moves : ""), Games.Connect4.Notation.ReadPlain(moves));
        }
    }
}
