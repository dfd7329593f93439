using Games.Features.Shared.Catalog;
using Games.Features.Shared.GamePages;
using Games.Turns;
using Games.Turns.Live;

namespace Games.Features.Shared.TurnGames;

/// <summary>The kit for turn-based games. <see cref="TurnRoutes"/> has their routes.</summary>
internal static class TurnGamesFeature
{
    /// <summary>Adds what all turn-based games share: one Store, the clocks, and the computer's turns.</summary>
    public static void AddTurnGames(this IServiceCollection services)
    {
        services.AddGameStore<TurnGame, TurnStorage>();
        services.AddHostedSingleton<FirstMoveLimits>();
        services.AddSingleton<IRunningGames<TurnGame>>(provider => provider.GetRequiredService<FirstMoveLimits>());
        services.AddSingleton(provider =>
        {
            var isOnlyServer = !provider.GetRequiredService<AppInfo>().HasSharedDatabase;
            return ActivatorUtilities.CreateInstance<Timekeeper>(provider, isOnlyServer);
        });
        services.AddHostedSingleton<ComputerOpponent>();
        services.AddHostedService<Deadlines>();
    }

    /// <summary>Adds one kind of game, with its computer if it has one.</summary>
    public static void AddTurnGame<TState, TView>(
        this IServiceCollection services,
        TurnGameDescriptor<TState, TView> game
    )
        where TState : GameState
    {
        services.AddTurnGame((TurnGameDescriptor)game);
        if (game.Computer is not null)
        {
            services.AddSingleton<IComputer>(new Robots(game.Kind, game.ChooseMove));
        }
    }

    /// <summary>Adds a kind of game that has a descriptor of its own making.</summary>
    public static void AddTurnGame(this IServiceCollection services, TurnGameDescriptor game)
    {
        if (MistakeIn(game) is { } mistake)
        {
            throw new StartupException($"{game.Title} cannot be added: {mistake}");
        }
        var usual = game.UsualChoices;
        var rules = game.Rules with
        {
            Start = setup => game.Rules.Start(setup with { Choices = setup.Choices.Or(usual) }),
        };
        services.AddSingleton(rules);
        services.AddGame<TurnGame>(game, (table, seed, now, previous) =>
            TurnGame.New(rules, table, seed, now, previous)
        );
    }

    /// <summary>Maps all routes of a kind of game but those of its moves, which <see cref="TurnRoutes.MapMove{TRequest}"/> adds.</summary>
    public static TurnRoutes MapTurnGame(this IEndpointRouteBuilder routes, Rules rules)
    {
        var game = (TurnGameDescriptor)routes.ServiceProvider.GetRequiredService<GameCatalog>().Of(rules.Kind);
        var oneGame = routes.MapGroup(game.RoutePrefix + "/{id}");
        var mapped = ActivatorUtilities.CreateInstance<TurnRoutes>(routes.ServiceProvider, game, oneGame);
        mapped.MapAllButMoves(routes);
        return mapped;
    }

    static string? MistakeIn(TurnGameDescriptor game)
    {
        var rules = game.Rules;
        if (rules.MinSeats < 2 || rules.MaxSeats < rules.MinSeats || rules.MaxSeats > Rules.MostSeats)
        {
            return $"MinSeats and MaxSeats must be from 2 to {Rules.MostSeats}, and in that order.";
        }
        if (
            game.Clocks.Concat(game.SlowClocks).FirstOrDefault(clock => $"{TimeControl.Parse(clock)}" != clock) is
            { } badClock
        )
        {
            return $"\"{badClock}\" is no clock. Write one as \"3+2\" or \"30s\".";
        }
        if (game.HasTournaments && game.Clocks.Length == 0)
        {
            return "a tournament needs a clock, so give it Clocks.";
        }
        var fullTable = rules.Start(new GameSetup(rules.MaxSeats, new SeededRandom(0), game.UsualChoices));
        if (rules.MaxSeats > 2 && !fullTable.Without(0).IsOut(0))
        {
            return "with more than two seats, its state must override Without and IsOut, so that it can go on when a player leaves.";
        }
        return null;
    }
}
