using Games.Features.Shared.Catalog;
using Games.Snake;
using RazorSlices;

namespace Games.Features.Snake;

internal sealed class SnakeDescriptor() : GameDescriptor(SnakeGame.Kind)
{
    public static readonly GameChoice GridChoice = new(
        "grid",
        "Grid",
        Setup.Usual.Grid.Word(),
        new ChoiceOption("small", "Small, up to 4", "small grid"),
        new ChoiceOption("medium", "Medium", "medium grid"),
        new ChoiceOption("large", "Large", "large grid")
    );

    public static readonly GameChoice SpeedChoice = new(
        "speed",
        "Speed",
        Setup.Usual.Speed.Word(),
        [
            .. Enum.GetValues<Speed>()
                .Select(speed => new ChoiceOption(speed.Word(), $"{speed}", $"{speed.Word()} speed")),
        ]
    );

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
