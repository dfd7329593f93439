using Games.Snake;

namespace Games.Tests.Snake;

public class TurnQueueTests
{
    // A letter is a press, with its number if it has one, and after "@" the tick that it is for. "|" is a tick, 100 ms
    // after the last. The snake heads right.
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
    [InlineData("u@3 | | | |", "..u.")]
    [InlineData("| | u@1 |", "..u")]
    [InlineData("l@4 u@2 | | | |", ".u.l")]
    [InlineData("l2@3 u1@2 | | |", ".ul")]
    [InlineData("u1@2 l2@2 | | |", ".ul")]
    [InlineData("u@1 l@2 d@3 r@4 u@5 | | | | |", "uldru")]
    [InlineData("l@3 u | | |", "u.l")]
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
                var turn = queue.Take(taken.Length + 1, heading, now);
                heading = turn ?? heading;
                taken += turn is null ? '.' : Arena.TurnLetters[(int)turn];
            }
            else
            {
                var direction = (Direction)Arena.TurnLetters.IndexOf(happening[0]);
                var numbers = happening[1..].Split('@');
                long? seq = numbers[0] == "" ? null : long.Parse(numbers[0], null);
                int? tick = numbers.Length == 1 ? null : int.Parse(numbers[1], null);
                queue.Add(new Turn(direction, seq, tick), heading, now);
            }
        }
        Assert.Equal(turns, taken);
    }
}
