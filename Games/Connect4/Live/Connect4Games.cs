using Games.Turns;

namespace Games.Connect4.Live;

/// <summary>The stored games of Connect 4. A game of any other kind counts as missing.</summary>
internal sealed class Connect4Games(Store<TurnGame> store)
{
    public async Task<TurnGame?> Find(string id) => IfConnect4(await store.Find(id));

    public async Task<TurnGame?> FindIfSound(string id) => IfConnect4(await store.FindIfSound(id));

    static TurnGame? IfConnect4(TurnGame? game) => game?.State is Connect4State ? game : null;
}
