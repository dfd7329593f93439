using System.Data;
using Games.Features.Optional.Puzzles.Rules;
using Games.Features.Shared.Layout;
using RazorSlices;

namespace Games.Features.Optional.Puzzles;

/// <summary>Today's puzzle, and how one player stands with it.</summary>
public sealed record DailyView
{
    internal int Day { get; init; }

    /// <summary>Null until they have solved it today.</summary>
    internal DailyRow? Result { get; init; }

    /// <summary>Days in a row, up to today or yesterday.</summary>
    internal int Streak { get; init; }

    internal Puzzle Puzzle => PuzzleCatalog.DailyOf(Day);

    internal Text StreakInWords => Plural(Streak, "Streak: {count} day", "Streak: {count} days");

    internal static DailyView Read(IDbConnection db, string playerId, int today)
    {
        var daily = new DailyView { Day = today };
        int? dayAfter = null;
        foreach (var solved in db.DailiesOf(playerId))
        {
            var continuesStreak = dayAfter is null ? solved.Day >= today - 1 : solved.Day == dayAfter - 1;
            if (!continuesStreak)
            {
                break;
            }

            daily = daily with { Streak = daily.Streak + 1, Result = solved.Day == today ? solved : daily.Result };
            dayAfter = solved.Day;
        }
        return daily;
    }

    /// <summary>It names no move and no theme, so it gives nothing away.</summary>
    internal string ToShare(DailyRow result, string link)
    {
        var date = LocalDates.InUtc(Day * 86_400_000L);
        var misses = string.Concat(Enumerable.Repeat("🟥", Math.Min(result.Tries - 1, 9)));
        var hint = result.UsedHint ? "💡" : "";
        return $"{T("Connect 4 puzzle, {date}", date)}: {misses}{hint}🟩 {StreakInWords}. {link}";
    }
}

internal sealed class DailyBroadcast(string playerId, Database database, PuzzleCatalog catalog)
    : ComponentBroadcast<DailyView>(PuzzleStore.SubjectOf(playerId), Midnight.Subject)
{
    protected override async ValueTask<DailyView> Read() =>
        await database.Read(db => DailyView.Read(db, playerId, catalog.Today));

    protected override RazorSlice Render(DailyView daily, int audience) => DailyCard.Create(daily);
}
