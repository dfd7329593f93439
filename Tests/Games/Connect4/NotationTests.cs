using System.Text;
using Games.Connect4;

namespace Games.Tests.Connect4;

public class NotationTests
{
    [Theory]
    [InlineData("4453")]
    [InlineData(" 4 4\t5\r\n3\n")]
    [InlineData("4,4; 5-3.")]
    [InlineData("4.4.5.3")]
    [InlineData("4. 4. 5. 3.")]
    [InlineData("d D e c")]
    [InlineData("1. d1 d2 2. e1 c1")]
    [InlineData("1.D1,d2 2)e1 2...c1 1-0")]
    [InlineData("d1d2e1c1")]
    [InlineData("1. 4 4 2. 5 3")]
    [InlineData("1. 4\n2. 4\n3. 5\n4. 3")]
    [InlineData("\"1. 4 4 2. 5 3\"")]
    [InlineData("(1) 4 4 (2) 5 3")]
    [InlineData("1. 4 1... 4 2. 5 2... 3")]
    [InlineData("4453 -2")]
    [InlineData("""{"moves":"DDEC"}""")]
    [InlineData("４、４、５、３")]
    [InlineData("""{"id":"a1","version":4,"moves":"4453"}""")]
    public void Each_way_of_writing_reads_the_same_in_any_encoding(string text)
    {
        foreach (var encoding in (Encoding[])[Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode])
        {
            Assert.Equal(
                new("4453"),
                Notation.Read(Notation.Decode([.. encoding.Preamble, .. encoding.GetBytes(text)]))
            );
        }
        Assert.Equal(new("4453"), Notation.Read(Notation.Decode(Encoding.Unicode.GetBytes(text))));
    }

    [Theory]
    [InlineData("1.2.3", "123")]
    [InlineData("1.4.5", "145")]
    [InlineData("1. 2. 3.", "123")]
    [InlineData("1.2-1 2,1;2 1", "1212121")]
    [InlineData("", "")]
    public void Dots_between_digits_are_only_separators(string text, string moves) =>
        Assert.Equal(new(moves), Notation.Read(text));

    [Theory]
    [InlineData("448", "Move 3, \"8\": that is not a column")]
    [InlineData("d h", "Move 2, \"h\": that is not a column")]
    [InlineData("4444444", "Move 7, \"4\": that column is full")]
    [InlineData("12121213", "Move 8, \"3\": the game was already won by move 7")]
    [InlineData("d1 d3", "Move 2, \"d3\": a disc in that column lands on row 2")]
    [InlineData("d 1 d 2", "Move 2, \"1\": letters and digits are mixed")]
    [InlineData("""{"snakes":[]}""", "not an export")]
    [InlineData("1. 4 4 3. 5 3", "a move's number")]
    [InlineData("1.4 4", "a move's number")]
    [InlineData("?!", "no moves")]
    [InlineData("4\0", "not text")]
    public void An_impossible_sequence_names_the_move_and_the_cause(string text, string fault) =>
        Assert.Contains(fault, Notation.Read(text).Error);
}
