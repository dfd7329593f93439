namespace Games.Benchmarks;

/// <summary>One server under test, and how a client speaks to it.</summary>
internal abstract class Contender(string name)
{
    protected static readonly string[] ThisProgram = [Environment.ProcessPath!];

    public string Name => name;

    /// <summary>How many viewers its memory is measured with.</summary>
    public virtual int IdleViewers => 15_000;

    /// <param name="rooms">How many arenas a peer is to tick, once they are started.</param>
    public abstract Task<Server> Start(int rooms);

    public virtual Task<string> OpenArena(Server server, int number) => Task.FromResult($"{number}");

    /// <summary>Completes as the first ticks come.</summary>
    public virtual async Task StartArenas(Server server, string[] ids)
    {
        var response = await server.Http.PostAsync("/start", null);
        response.EnsureSuccessStatusCode();
    }

    /// <summary>Completes once connected, and then reports each board that arrives.</summary>
    public virtual Task Watch(Server server, string id, Action onBoard) => throw new NotSupportedException();

    public virtual Task<SeatedGame> OpenConnect4(Server server, int number) => throw new NotSupportedException();

    /// <summary>Gives -1 if the label is not there.</summary>
    protected static int NumberAfter(ReadOnlySpan<byte> label, ReadOnlySpan<byte> text)
    {
        var at = text.IndexOf(label);
        if (at < 0)
        {
            return -1;
        }

        var isNumber = System.Buffers.Text.Utf8Parser.TryParse(text[(at + label.Length)..], out int number, out _);
        return isNumber ? number : -1;
    }
}
