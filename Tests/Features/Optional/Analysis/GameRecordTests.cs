using System.Text;
using Games.Features.Optional.Analysis.Records;

namespace Games.Tests.Features;

public class GameRecordTests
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
    [InlineData("4453,-2")]
    [InlineData("4453\t0")]
    [InlineData("4453 18")]
    [InlineData("4 4 5 3 -2")]
    [InlineData("4,4,5,3,-2")]
    [InlineData("4 4 5 3 +2")]
    [InlineData("4 -4 -5 -3")]
    [InlineData("pos,score\n4453,11")]
    [InlineData("2024-05-12\n4453")]
    [InlineData("# 12\n4453")]
    [InlineData("Ada - Bea\n4453")]
    [InlineData("Deb v Ed\n4453")]
    [InlineData("4.0, 4.0, 5.0, 3.0")]
    [InlineData("44 53")]
    [InlineData("[4, 4, 5, 3]")]
    [InlineData("""{"moves":[4,4,5,3]}""")]
    [InlineData("https://connect4.example/en/?pos=4453")]
    [InlineData("see http://games.test/analysis?moves=4%2C4%2C5%2C3&x=12.")]
    [InlineData("Club night, game 2\n\n4453")]
    [InlineData("moves\n4453")]
    [InlineData("Game 2: 4453")]
    [InlineData("[Date \"2026.05.04\"]\n1. d1 d2 2. e1 c1 *")]
    [InlineData("```text\n4453\n```")]
    [InlineData("```json\n{\"moves\":\"4453\"}\n```")]
    [InlineData("4453 1-0")]
    [InlineData("4 4 5 3 ½-½")]
    [InlineData("4453\nRed wins.")]
    [InlineData("move,column\n1,4\n2,4\n3,5\n4,3")]
    [InlineData("ply;player;col\n1;red;4\n2;yellow;4\n3;red;5\n4;yellow;3")]
    [InlineData("| Move | Red | Yellow |\n|---|---|---|\n| 1 | 4 | 4 |\n| 2 | 5 | 3 |")]
    [InlineData("move,column,note\n1,4,\n2,4,\"a mistake, or\nnot\"\n3,5\n4,3,")]
    [InlineData("Club night,,\n,,\n,Move,Column\n,1,4\n,2,4\n,3,5\n,4,3\n,,")]
    [InlineData("\"move\"\t\"column\"\n\"1\"\t\"d\"\n\"2\"\t\"d\"\n\"3\"\t\"e\"\n\"4\"\t\"c\"")]
    [InlineData("move column\n1   4\n2   4\n3   5\n4   3")]
    [InlineData("Zo\uFFFD against Bob\n4453")]
    [InlineData("- 4\n- 4\n- 5\n- 3")]
    [InlineData("4 -> 4 -> 5 -> 3")]
    [InlineData("`4453`")]
    [InlineData("[\"d\", \"d\", \"e\", \"c\"]")]
    [InlineData("4453 1-0, red wins")]
    [InlineData("4,,\n4,,\n5,,\n3,,")]
    [InlineData("Connect 4\n4453")]
    [InlineData("Club night 12:45\n4453")]
    [InlineData("From https://x.test\n4453")]
    [InlineData("{\"moves\":\"4453\"}\n1-0")]
    [InlineData("move,column,note\n1,4,https://x.test\n2,4,\n3,5,\n4,3,\"a draw\"")]
    [InlineData("move,column,who,time,left,mark,note\n1,4,,,,,\n2,4,,,,,\n3,5,,,,,\n4,3,,,,,")]
    [InlineData("https://x.test/?moves=4,4, 5,3")]
    [InlineData("col row\n4 1\n4 2\n5 1\n3 1")]
    public void Each_way_of_writing_reads_the_same(string text) => Assert.Equal(new("4453"), GameRecord.Read(text));

    [Theory]
    [InlineData("1.2.3", "123")]
    [InlineData("1.4.5", "145")]
    [InlineData("1. 2. 3.", "123")]
    [InlineData("1.2-1 2,1;2 1", "1212121")]
    [InlineData("", "")]
    [InlineData("1-2-1-2", "1212")]
    [InlineData("1 . 2 . 1 . 2", "1212")]
    [InlineData("1. 2 2 2. 1", "221")]
    public void Dots_between_digits_are_only_separators(string text, string moves) =>
        Assert.Equal(new(moves), GameRecord.Read(text));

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
    [InlineData("32164625 11", "could be a score")]
    [InlineData("4 4 5 3 (2)", "could be a score")]
    [InlineData("4 4 5 3 2-1", "could be a score")]
    [InlineData("1-4 2-4 3-5", "a move's number")]
    [InlineData("4453\n1212", "several games")]
    [InlineData("4 4 5 3\n1 2 1 2", "several games")]
    [InlineData("4453 1212", "several games")]
    [InlineData("Game 1\n4453\nGame 2\n1212", "\"game\" is not a move")]
    [InlineData("1. d1 d2\n1. e1 c1", "one game")]
    [InlineData("{\"moves\":\"44\"}\n{\"moves\":\"53\"}", "holds more")]
    [InlineData("1 4\n2 4\n3 5\n4 3", "table of move numbers")]
    [InlineData(". . . . . . .\n. . . O . . .\n. . O X X . .\n1 2 3 4 5 6 7", "drawn board")]
    [InlineData("0000000\n0000000\n0000000\n0000000\n0002000\n0021100", "drawn board")]
    [InlineData("red: 4\nyellow: 4\nred: 5", "is not a move")]
    [InlineData("move,column\n1,4\n,4\n3,5", "Row 2")]
    [InlineData("move\n1\n2\n3", "without their columns")]
    [InlineData("Game A: 44\nGame B: 5321", "is not a move")]
    [InlineData(". . 1 2 . . .", "drawn board")]
    [InlineData("..12...", "drawn board")]
    [InlineData("1 2 . 1 2 1 2", "drawn board")]
    [InlineData("| | |1|2| | | |", "drawn board")]
    [InlineData(",,1,2,,,", "drawn board")]
    [InlineData("⚪⚪🔴🟡⚪⚪⚪", "drawn board")]
    [InlineData("000000000000000000000000000000000000012000", "drawn board")]
    [InlineData("......./......./......./......./......./..12...", "drawn board")]
    [InlineData("{\"board\":[0,1,2]}", "drawn board")]
    [InlineData("4 . . 5", "from \". . 5\" on")]
    [InlineData("4,,5", "from \",,5\" on")]
    [InlineData("(4,1) (4,2)", "cannot be read")]
    [InlineData("move,column,note\n1,4,\n2,,late", "Row 2")]
    [InlineData("move,red,yellow\n1,4,\n2,5,3", "Row 2")]
    [InlineData("move,column,note\n1,4,\"open", "quote")]
    [InlineData("move,player,row\n1,1,1\n2,2,2", "no moves under")]
    [InlineData("3 3 4 0", "count from 0")]
    [InlineData("{\"moves\":[3,3,0]}", "count from 0")]
    [InlineData("{\"moves\":[44,5]}", "not one column")]
    [InlineData("https://example.org/page/4453", "address has no")]
    [InlineData("Moves: 4 4\n5 3 2", "several games")]
    [InlineData("1. 4 4 nice\n2. 5 3", "is not a move")]
    [InlineData("4 4 (best)\n5 3 2", "is not a move")]
    [InlineData("red 4\nyellow 4\n5 3 2", "is not a move")]
    [InlineData("moves 44\n533", "is not a move")]
    [InlineData("1 - 4\n2 - 4", "a move's number")]
    [InlineData("1 -> 4\n2 -> 4", "a move's number")]
    [InlineData("2. 5 3 3. 4 4", "a move's number")]
    [InlineData("move,side,drop\n1,1,4\n2,2,4", "no moves under")]
    [InlineData("move,x,y\n1,4,1\n2,4,2", "no moves under")]
    [InlineData("game,column\n1,4\n1,4\n2,5", "several games")]
    [InlineData("https://x.test/?moves=445\n3221", "several games")]
    public void An_impossible_sequence_names_the_move_and_the_cause(string text, string fault) =>
        Assert.Contains(fault, GameRecord.Read(text).Error?.English);

    [Fact]
    public async Task A_file_is_read_in_UTF_8_and_in_UTF_16_with_its_mark()
    {
        await using var site = await Site.Start();
        using var visitor = new Client(site);
        Task<Answer> Upload(byte[] bytes) =>
            visitor.Send(
                HttpMethod.Post,
                "/analysis",
                new MultipartFormDataContent { { new ByteArrayContent(bytes), "file", "game.txt" } }
            );

        foreach (var encoding in (Encoding[])[Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode])
        {
            Assert.Equal(
                "/analysis?moves=4453",
                await Upload([.. encoding.Preamble, .. encoding.GetBytes("４４５３")]).Location()
            );
        }
        await Upload(Encoding.Unicode.GetBytes("4453")).IsRefused(400, "byte order mark");
    }

    [Theory]
    [InlineData("1. 4 ")]
    [InlineData("4 ")]
    [InlineData("4,\"")]
    [InlineData(" \n4")]
    [InlineData("a,")]
    [InlineData("11")]
    [InlineData("( ")]
    [InlineData(" ")]
    [InlineData(",")]
    [InlineData("a")]
    [InlineData("| ")]
    public void The_longest_text_that_can_be_sent_is_refused(string piece)
    {
        var filler = string.Concat(Enumerable.Repeat(piece, 64_000 / piece.Length));

        Assert.All((string[])["", "4", "1. 4", "||", "title "], start =>
            Assert.NotNull(GameRecord.Read($"{start}{filler}%%h\n9").Error)
        );
    }
}
