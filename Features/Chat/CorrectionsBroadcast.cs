using Games.Chat;
using RazorSlices;

namespace Games.Features.Chat;

/// <summary>The messages and the authors that were deleted, and the authors who were renamed, in the last day.</summary>
public sealed record Corrections(
    List<string> DeletedKeys,
    List<string> DeletedAuthorIds,
    List<(string Id, string Name)> Renamed
);

/// <summary>
/// A log is only appended to, so a page puts right what it already shows. These are rare, so all pages share one list,
/// and one that was away gets it with its new stream.
/// </summary>
internal sealed class CorrectionsBroadcast(Database database, TimeProvider clock)
    : ComponentBroadcast<Corrections>(ChatRoom.CorrectionsSubject)
{
    const int DayMs = 24 * 60 * 60 * 1000;

    protected override async ValueTask<Corrections> Read()
    {
        var since = clock.Now() - DayMs;
        return await database.Read(db => new Corrections(
            db.DeletedSince(since).ConvertAll(ChatRoom.KeyOf),
            db.DeletedPlayerIdsSince(since),
            db.RenamedSince(since)
        ));
    }

    protected override RazorSlice Render(Corrections corrections, int audience) => ChatCorrections.Create(corrections);
}
