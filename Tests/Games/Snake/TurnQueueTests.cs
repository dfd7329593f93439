using Games.Snake;

namespace Games.Tests.Snake;

public class TurnQueueTests
{
    // A letter is a press, with its number if it has one; "|" is a tick, 100 ms after the last. The snake heads right.
    [Theory]
    [InlineData("u l | | |", "ul.")]
    [InlineData("l r u u d | |", "u.")]
    [InlineData("u l d r | | | |", "uld.")]
    [InlineData("l2 u1 | |", "ul")]
    [InlineData("l2 | u1 | |", ".ul")]
    [InlineData("d3 | l2 u1 | | |", ".uld")]
    [InlineData("u1 u1 | l2 | u1 |", "ul.")]
    [InlineData("u1 | l3 | | d2 |", "u.l.")]
    [InlineData("r4 u1 l2 d3 | | | l5 |", "uldl")]
    [InlineData("u900 | l1 |", "ul")]
    public void Presses_become_at_most_one_turn_a_tick_in_the_order_pressed(string events, string turns)
    {
        var queue = new TurnQueue();
        var heading = Direction.Right;
        var now = 0L;
        var taken = "";
        foreach (var happening in events.Split(' '))
        {
            if (happening == "|")
            {
                now += 100;
                var turn = queue.Take(heading, now);
                heading = turn ?? heading;
                taken += turn is null ? '.' : Arena.TurnLetters[(int)turn];
            }
            else
            {
                var direction = (Direction)Arena.TurnLetters.IndexOf(happening[0]);
                long? seq = happening.Length > 1 ? long.Parse(happening[1..], null) : null;
                queue.Add(direction, seq, heading, now);
            }
        }
        Assert.Equal(turns, taken);
    }
}
