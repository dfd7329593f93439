using Games.Features.Shared.Catalog;
using Games.Snake;
using RazorSlices;

namespace Games.Features.Snake;

internal sealed class SnakeDescriptor() : GameDescriptor(SnakeGame.Kind)
{
    public static readonly GameChoice GridChoice = new(
        "grid",
        T("Grid"),
        Setup.Usual.Grid.Word(),
        new ChoiceOption("small", T("Small, up to 4"), T("small grid")),
        new ChoiceOption("medium", T("Medium"), T("medium grid")),
        new ChoiceOption("large", T("Large"), T("large grid"))
    );

    public static readonly GameChoice SpeedChoice = new(
        "speed",
        T("Speed"),
        Setup.Usual.Speed.Word(),
        new ChoiceOption("relaxed", T("Relaxed"), T("relaxed speed")),
        new ChoiceOption("slow", T("Slow"), T("slow speed")),
        new ChoiceOption("normal", T("Normal"), T("normal speed")),
        new ChoiceOption("fast", T("Fast"), T("fast speed"))
    );

    /// <summary>Such as "small grid, fast speed".</summary>
    public static Text SetupInWords(string grid, string speed) =>
        T("{first}, {rest}", GridChoice.Find(grid)!.InWords, SpeedChoice.Find(speed)!.InWords);

    internal override bool IsRealTime => true;

    internal override int MaxSeats(Choices choices) => Setup.Of(choices).MaxSnakes;

    internal override RazorSlice LobbyForm() => NewSnakeForm.Create(this);

    internal override IGamePicture Picture(IServiceProvider services) =>
        ActivatorUtilities.CreateInstance<RoundPicture>(services);

    sealed class RoundPicture(Store<SnakeGame> store, SnakePageReader pages) : IGamePicture
    {
        public IEnumerable<string> SubjectsOf(string gameId) => [Subjects.Game(gameId), SnakeSubjects.Arena(gameId)];

        public async Task<Func<RazorSlice>?> Read(string gameId)
        {
            var round = await store.FindIfSound(gameId);
            if (round is null)
            {
                return null;
            }
            var board = await pages.ReadBoard(gameId);
            return () => RoundFigure.Create(new RoundFigureView { Round = round, Board = board ?? round.Arena });
        }
    }
}

public sealed class RoundFigureView
{
    internal SnakeGame Round { get; init; } = null!;
    internal Arena Board { get; init; } = null!;
}
