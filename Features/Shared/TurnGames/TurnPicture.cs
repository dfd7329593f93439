using Games.Features.Shared.Catalog;
using Games.Turns;
using RazorSlices;

namespace Games.Features.Shared.TurnGames;

internal sealed class TurnPicture(TurnGameDescriptor descriptor, Store<TurnGame> store) : IGamePicture
{
    public async Task<Func<RazorSlice>?> Read(string gameId)
    {
        var game = await store.FindIfSound(gameId);
        return game is null ? null : () => TurnFigure.Create(new FigureView(descriptor, game));
    }
}

public sealed class FigureView
{
    internal FigureView(TurnGameDescriptor descriptor, TurnGame game)
    {
        Descriptor = descriptor;
        Table = game.Table;
        Board = descriptor.RenderBoard(game, new BoardModel(game.Table, seat: null));
    }

    internal TurnGameDescriptor Descriptor { get; }
    internal Table Table { get; }
    internal RazorSlice Board { get; }
}
