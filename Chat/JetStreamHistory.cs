using System.Collections.Immutable;
using System.Text;
using System.Text.Json;
using NATS.Client.Core;
using NATS.Client.JetStream;
using NATS.Client.JetStream.Models;

namespace Games.Chat;

/// <summary>
/// A history in a JetStream stream, which numbers messages, drops repeats and keeps to the retention by itself. Reads
/// come from a copy in memory, so that no page ever waits for NATS.
/// </summary>
internal sealed class JetStreamHistory : IHistory, IDisposable
{
    static readonly TimeSpan Patience = TimeSpan.FromSeconds(2);

    readonly SemaphoreSlim copying = new(1);
    readonly IMessaging nats;
    readonly NatsJSContext jetStream;
    readonly StreamConfig config;
    readonly string subject;
    readonly Retention retention;
    readonly TimeProvider clock;
    readonly Action caughtUp;
    readonly ILogger log;
    bool isFailing;
    ImmutableList<MessageRow> copy = [];

    /// <param name="caughtUp">Called when the copy may have gained messages that nobody here just added.</param>
    public JetStreamHistory(
        string room,
        IMessaging nats,
        Retention retention,
        TimeProvider clock,
        Action caughtUp,
        ILogger log
    )
    {
        this.nats = nats;
        this.retention = retention;
        this.clock = clock;
        this.caughtUp = caughtUp;
        this.log = log;
        jetStream = new NatsJSContext(nats.Connection!);
        subject = $"history.{room}";
        config = new StreamConfig($"chat_{room}", [subject])
        {
            MaxMsgs = retention.Count,
            MaxAge = retention.Age,
            DuplicateWindow = TimeSpan.FromHours(1),
        };
        nats.Connection!.ConnectionOpened += (_, _) => new(TryCatchUp());
        Ready = nats.IsUp ? TryCatchUp() : Task.CompletedTask;
    }

    /// <summary>Completes once the stream was first copied, or could not be.</summary>
    public Task Ready { get; }

    public async Task Add(MessageRow message, string? chatId)
    {
        if (!nats.IsUp)
        {
            throw new HistoryUnavailableException();
        }

        using var deadline = new CancellationTokenSource(Patience);
        try
        {
            var options = new NatsJSPubOpts { MsgId = DuplicateKey(message, chatId) };
            var json = JsonSerializer.SerializeToUtf8Bytes(message);
            var stored = await jetStream.PublishAsync(subject, json, opts: options, cancellationToken: deadline.Token);
            if (!stored.Duplicate)
            {
                stored.EnsureSuccess();
            }

            await CatchUp(deadline.Token);
        }
        catch (Exception error) when (error is NatsException or OperationCanceledException)
        {
            _ = TryCatchUp();
            throw new HistoryUnavailableException(error);
        }
    }

    public Task<List<MessageRow>> After(long number, int count) =>
        Task.FromResult(Kept().Where(row => row.Number > number).Take(count).ToList());

    public Task<List<MessageRow>> Before(long number, int count) =>
        Task.FromResult(Kept().Where(row => row.Number < number).TakeLast(count).ToList());

    /// <summary>If NATS is out of reach, the messages stay in the stream until they are too old.</summary>
    public async Task TryEraseMessagesBy(IReadOnlyList<string> authorIds)
    {
        if (!nats.IsUp)
        {
            return;
        }

        using var deadline = new CancellationTokenSource(Patience * 5);
        try
        {
            await CatchUp(deadline.Token);
            foreach (var row in copy.Where(row => authorIds.Contains(row.AuthorId)))
            {
                var request = new StreamMsgDeleteRequest { Seq = (ulong)row.Number };
                await jetStream.DeleteMessageAsync(config.Name!, request, deadline.Token);
            }
        }
        catch (Exception error) when (error is NatsException or OperationCanceledException)
        {
            log.LogWarning("Could not erase messages from the stream {Stream}: {Reason}", config.Name, error.Message);
        }
    }

    public void Dispose() => copying.Dispose();

    /// <summary>Brings the copy up to the stream, which others may have added to.</summary>
    public async Task TryCatchUp()
    {
        using var deadline = new CancellationTokenSource(Patience * 5);
        try
        {
            await CatchUp(deadline.Token);
            isFailing = false;
        }
        catch (Exception error) when (error is NatsException or OperationCanceledException or ObjectDisposedException)
        {
            if (!isFailing)
            {
                log.LogWarning(
                    "Cannot read the JetStream stream {Stream}, so that chat is paused. "
                        + "Is JetStream turned on? {Reason}",
                    config.Name,
                    error.Message
                );
            }

            isFailing = true;
        }
        caughtUp();
    }

    // The key goes in a header, which takes only ASCII.
    static string? DuplicateKey(MessageRow message, string? chatId) =>
        chatId is null ? null : $"{message.AuthorId}.{Convert.ToHexString(Encoding.UTF8.GetBytes(chatId))}";

    IEnumerable<MessageRow> Kept()
    {
        var since = retention.Since(clock);
        return copy.Where(row => row.SentAt > since);
    }

    async Task<INatsJSStream> FindOrCreate(CancellationToken deadline)
    {
        try
        {
            return await jetStream.GetStreamAsync(config.Name!, cancellationToken: deadline);
        }
        catch (NatsJSApiException error) when (error.Error.Code == 404)
        {
            return await jetStream.CreateStreamAsync(config with { NumReplicas = nats.Replicas }, deadline);
        }
    }

    async Task CatchUp(CancellationToken deadline)
    {
        await copying.WaitAsync(deadline);
        try
        {
            var stream = await FindOrCreate(deadline);
            var first = (long)stream.Info.State.FirstSeq;
            var last = (long)stream.Info.State.LastSeq;
            copy = copy.RemoveAll(row => row.Number < first || row.Number > last);
            var newestCopied = copy.IsEmpty ? 0 : copy[^1].Number;
            for (var number = Math.Max(first, newestCopied + 1); number <= last; number++)
            {
                var row = await Fetch(stream, number, deadline);
                if (row is not null)
                {
                    copy = copy.Add(row);
                }
            }
        }
        finally
        {
            copying.Release();
        }
    }

    static async Task<MessageRow?> Fetch(INatsJSStream stream, long number, CancellationToken deadline)
    {
        try
        {
            var stored = await stream.GetAsync(new StreamMsgGetRequest { Seq = (ulong)number }, deadline);
            return JsonSerializer.Deserialize<MessageRow>(stored.Message.Data.Span)! with { Number = number };
        }
        catch (NatsJSApiException error) when (error.Error.Code == 404)
        {
            // The message expired just now.
            return null;
        }
    }
}
