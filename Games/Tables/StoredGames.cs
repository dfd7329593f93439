using System.Data;

namespace Games.Tables;

/// <summary>How the library's Store keeps a game: its table, its own rows, and whom to tell of a change.</summary>
internal sealed class StoredGames<TGame>(GameStorage<TGame> rows, GameWriter<TGame> writer, GameAnnouncer announcer)
    : Storage<TGame>
    where TGame : class, IGame<TGame>
{
    public override Refusal Unknown => TableRefusals.UnknownGame;

    public override Refusal Damaged => TableRefusals.Damaged;

    public override TGame? Read(IDbConnection db, string id)
    {
        var row = db.FindGame(id);
        return row?.Kind == TGame.Kind ? rows.Read(db, row.ToTable()) : null;
    }

    public override Outcome<TGame> Insert(IDbConnection db, string id, TGame record) =>
        writer.Insert(db, record, requestId: null);

    public override Outcome<TGame> Update(IDbConnection db, string id, TGame before, TGame after) =>
        writer.Update(db, before, after);

    public override bool IsCurrent(IDbConnection db, string id, TGame copy) => db.IsCurrent(copy.Table);

    public override string SubjectOf(string id) => Subjects.Game(id);

    public override IEnumerable<string> SubjectsChangedBy(string id, TGame? before, TGame after) =>
        rows.SubjectsChangedBy(after, before?.Table);

    public override void Committed(TGame? before, TGame after) => announcer.Announce(after.Table, before?.Table);
}
