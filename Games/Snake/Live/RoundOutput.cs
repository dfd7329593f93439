namespace Games.Snake.Live;

/// <summary>Where one running round's results go: to the Store, and to its viewers.</summary>
internal class RoundOutput(string id, Store<SnakeGame> store, ChangeNotifier notifier)
{
    readonly string arenaSubject = SnakeSubjects.Arena(id);

    protected string Id => id;

    protected Store<SnakeGame> Store => store;

    /// <summary>A refusal means that the round must stop running here.</summary>
    public virtual Task<Outcome<SnakeGame>> Commit(Func<SnakeGame, SnakeGame> rule) =>
        store.Change(id, game => rule(game));

    /// <param name="isMoreThanBoard">A score, a death or the countdown has changed too.</param>
    public virtual void Show(RoundRunner runner, bool isMoreThanBoard)
    {
        if (isMoreThanBoard)
        {
            notifier.NotifyLocally(Subjects.Game(id));
        }

        notifier.NotifyLocally(arenaSubject);
    }

    /// <summary>The round no longer runs here.</summary>
    public virtual void Close() => notifier.Notify(Subjects.Game(id));
}
