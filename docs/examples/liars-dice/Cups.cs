using System.Collections.Immutable;
using System.Globalization;
using Games.Turns;

namespace Games.Features.LiarsDice;

/// <summary>A claim that at least this many of all dice show this face. As a move it is written "3x5".</summary>
public sealed record Bid(int Count, int Face)
{
    public static Bid Parse(string move)
    {
        var numbers = Array.ConvertAll(move.Split('x'), number => int.Parse(number, CultureInfo.InvariantCulture));
        return new Bid(numbers[0], numbers[1]);
    }

    /// <summary>The lowest bid that may follow another, or open a round.</summary>
    public static Bid LowestAfter(Bid? bid) =>
        bid switch
        {
            null => new Bid(1, 1),
            { Face: 6 } => new Bid(bid.Count + 1, 1),
            _ => bid with { Face = bid.Face + 1 },
        };

    public bool Beats(Bid? other) => other is null || (Count, Face).CompareTo((other.Count, other.Face)) > 0;

    public override string ToString() => $"{Count}x{Face}";
}

/// <summary>How the round before ended. Its dice have been rolled again since.</summary>
public sealed record Showdown(Bid Bid, int Found, int Caller, int Loser);

/// <summary>The rules. Each player bids higher or calls the last bid a lie, and whoever was wrong loses a die.</summary>
internal sealed record Cups(ImmutableArray<ImmutableArray<int>> Dice, SeededRandom Random) : GameState
{
    public const string Call = "call";
    public const int DiceEach = 5;
    public const int MaxPlayers = 6;

    public static readonly Rules Rules = new("liarsdice", Start) { MaxSeats = MaxPlayers };

    public override int Turn => Mover;
    public Bid? Bid { get; init; }
    public int Bidder { get; init; }
    public Showdown? Showdown { get; init; }

    int Mover { get; init; }

    public override bool IsOut(int seat) => Dice[seat].IsEmpty;

    public override GameState Without(int seat) => (this with { Showdown = null }).NextRound(seat, diceLeft: 0, Turn);

    public override Outcome<GameState> Play(string move) => move == Call ? CallLie() : Raise(Bid.Parse(move));

    static Cups Start(GameSetup setup) => new Cups([], setup.Random).Roll(Enumerable.Repeat(DiceEach, setup.Seats));

    Outcome<GameState> Raise(Bid bid)
    {
        if (bid.Count > Dice.Sum(cup => cup.Length))
        {
            return Refusal.NotNow("There are not that many dice.");
        }
        if (!bid.Beats(Bid))
        {
            return Refusal.NotNow("Bid more dice, or as many of a higher face.");
        }
        return this with { Bid = bid, Bidder = Turn, Mover = FirstInFrom(Turn + 1) };
    }

    Outcome<GameState> CallLie()
    {
        if (Bid is null)
        {
            return Refusal.NotNow("Nobody has bid yet.");
        }
        var found = Dice.Sum(cup => cup.Count(face => face == Bid.Face));
        var loser = found >= Bid.Count ? Turn : Bidder;
        var shown = this with { Showdown = new Showdown(Bid, found, Caller: Turn, loser) };
        return shown.NextRound(loser, Dice[loser].Length - 1, starter: loser);
    }

    Cups NextRound(int loser, int diceLeft, int starter)
    {
        var rolled = Roll(Dice.Select((cup, seat) => seat == loser ? diceLeft : cup.Length));
        return rolled with { Bid = null, Mover = rolled.FirstInFrom(starter) };
    }

    Cups Roll(IEnumerable<int> counts)
    {
        var cups = this with { Dice = [] };
        foreach (var count in counts)
        {
            var (numbers, next) = cups.Random.Draw(count, limit: 6);
            cups = cups with { Dice = cups.Dice.Add([.. numbers.Select(number => number + 1).Order()]), Random = next };
        }
        return cups;
    }

    int FirstInFrom(int seat) =>
        Enumerable.Range(seat, Dice.Length).Select(next => next % Dice.Length).First(next => !IsOut(next));
}
