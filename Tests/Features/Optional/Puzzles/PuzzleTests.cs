using System.Globalization;
using System.Text.RegularExpressions;
using Games.Connect4;
using Games.Connect4.Solving;
using Games.Features.Optional.Puzzles;
using Games.Features.Optional.Puzzles.Rules;

namespace Games.Tests.Features;

[Trait("Category", "Storage")]
public class PuzzleTests
{
    // . . . . . . .
    // . . . R Y . .   Red wins in 3, by column 7. After yellow's column 4, it is column 6, and
    // . . . Y R . .   then column 6 again. Column 1 in place of the first 6 wins too, but later.
    // . . . Y R . .
    // . . . R Y . .
    // . R R Y Y Y R
    public const string Path = "/puzzles/geghpkrw";
    const int RightStart = 6;
    const int WrongStart = 0;

    [Fact]
    public async Task A_visitor_without_a_name_solves_one_and_is_told_its_themes()
    {
        await using var site = await Site.Start();
        using var visitor = new Client(site);
        var start = await visitor.Open(Path);
        Assert.Equal("Red wins in 3", start.TextOf("#announcement h1"));
        Assert.False(start.Has("#themes"));

        await visitor.Drop(Path, RightStart);
        Assert.Equal(("74", "open"), await Progress(visitor));
        await visitor.Drop(Path, 5);
        await visitor.Drop(Path, 5);

        Assert.Equal(("74666", "solved"), await Progress(visitor));
        var end = await visitor.Open(Path);
        Assert.Equal(["Quiet move", "Stacked threat"], end.TextsOf("#themes dt"));
        Assert.Equal(0, await site.People());
    }

    [Fact]
    public async Task The_export_never_holds_the_solution()
    {
        await using var site = await Site.Start();
        using var visitor = new Client(site);

        var export = await visitor.Get($"{Path}/export").Is(200);

        Assert.Equal(
            """{"id":"geghpkrw","moves":"35255446745445","winIn":3,"played":"","status":"open","feedback":"none","version":0}""",
            export.Body
        );
    }

    [Fact]
    public async Task A_slower_win_is_no_failure_and_the_try_still_counts()
    {
        await using var site = await Site.Start();
        using var visitor = new Client(site);
        await visitor.Drop(Path, RightStart);

        await visitor.Drop(Path, 0);

        Assert.Equal(("74", "open"), await Progress(visitor));
        await visitor.Finds(Path, "Column 1 wins too", "Find a quicker win");
        await Solve(visitor, Path);
        Assert.True(await RatingOf(visitor) > 1500);
    }

    [Fact]
    public async Task A_wrong_move_is_refuted_and_leads_to_four_ways_on()
    {
        await using var site = await Site.Start();
        using var visitor = new Client(site);

        await visitor.Drop(Path, WrongStart);

        var page = await visitor.Open(Path);
        Assert.Matches(
            @"^After column 1, yellow plays column \d and wins in \d more\.$",
            page.TextOf("#announcement p")
        );
        Assert.Equal(["Try again", "Hint", "Solution", "Analyse", "Next puzzle"], page.TextsOf("#actions .btn"));
        Assert.Equal("/analysis?moves=3525544674544512", page.AttributeOf("#analyse", "href"));
        await visitor.Post($"{Path}/drop?col={RightStart}").IsRefused(409, "This try is over");
    }

    [Fact]
    public async Task Only_the_first_try_is_rated_and_it_moves_the_puzzle_too()
    {
        await using var site = await Site.Start();
        using var visitor = new Client(site);
        await visitor.Drop(Path, WrongStart);
        var afterFailing = await RatingOf(visitor);

        await visitor.Post($"{Path}/retry").Is(204);
        await Solve(visitor, Path);
        await visitor.Post($"{Path}/retry").Is(204);
        await Solve(visitor, Path);

        Assert.True(afterFailing < 1500);
        Assert.Equal(afterFailing, await RatingOf(visitor));
        var firstPoints = PuzzleAt(Path).FirstRating.Points;
        Assert.Equal(1, await site.Count($"puzzle_ratings where points > {firstPoints}"));
    }

    [Fact]
    public async Task A_hint_names_three_columns_and_leaves_the_try_unrated()
    {
        await using var site = await Site.Start();
        using var visitor = new Client(site);

        await visitor.Post($"{Path}/hint").Is(204);

        await visitor.Finds(Path, "Look at column 5 or 6 or 7.");
        await Solve(visitor, Path);
        Assert.Equal(1500, await RatingOf(visitor));
    }

    [Fact]
    public async Task The_solution_is_shown_a_move_at_a_time_and_solves_nothing()
    {
        await using var site = await Site.Start();
        using var visitor = new Client(site);

        await visitor.Post($"{Path}/solution").Is(204);
        await visitor.Finds(Path, "The move is column 7.");
        await visitor.Post($"{Path}/solution").Is(204);
        await visitor.Post($"{Path}/solution").Is(204);

        await visitor.Post($"{Path}/hint").IsRefused(409, "This try is over");
        Assert.Equal(("74666", "failed"), await Progress(visitor));
        Assert.Equal(1500, await RatingOf(visitor));
    }

    [Fact]
    public async Task Bad_input_is_refused_and_stores_nothing()
    {
        await using var site = await Site.Start();
        using var visitor = new Client(site);

        await visitor.Get("/puzzles/nothing").IsRefused(404, "no such puzzle");
        await visitor.Post("/puzzles/nothing-3/drop?col=1").IsRefused(404, "no such puzzle");
        await visitor.Post($"{Path}/drop?col=7").IsRefused(400, "0 to 6");
        await visitor.Post($"{Path}/drop?col=1&version=3").IsRefused(409, "changed");

        Assert.Equal(0, await site.Count("puzzle_players"));
    }

    [Fact]
    public async Task The_next_puzzle_is_unseen_and_near_the_players_rating()
    {
        await using var site = await Site.Start();
        using var visitor = new Client(site);
        HashSet<string> seen = [];

        for (var count = 0; count < 6; count++)
        {
            var rating = await RatingOf(visitor);
            var path = await visitor.Get("/puzzles").Location();

            Assert.True(seen.Add(path));
            Assert.InRange(PuzzleAt(path).FirstRating.Points, rating - 100, rating + 100);
            await Solve(visitor, path);
        }
    }

    [Theory]
    [InlineData("")]
    [InlineData("&nickname=guest")]
    public async Task Progress_follows_a_visitor_to_their_account_and_goes_with_it(string name)
    {
        await using var site = await Site.Start();
        using var visitor = new Client(site, "solver");
        using var otherDevice = new Client(site, "solver");
        await visitor.Post($"{Path}/drop?col={RightStart}{name}").Is(204);
        await Solve(visitor, Path);
        await Solve(visitor, await visitor.Get("/puzzles/daily").Location());
        var rating = await RatingOf(visitor);

        await visitor.Register().Is(303);
        await otherDevice.LogIn().Is(303);

        Assert.Equal(("74666", "solved"), await Progress(otherDevice));
        await otherDevice.Finds("/", "Streak: 1 day");
        var profile = await otherDevice.Open("/players/solver");
        Assert.Contains($"{rating}", profile.TextOf("#puzzle-rating"));

        await otherDevice.Form("/account/delete", ("password", Client.Password)).Is(303);

        Assert.Equal(0, await site.Count("puzzle_players"));
        Assert.Equal(0, await site.Count("puzzle_attempts"));
        Assert.Equal(0, await site.Count("daily_puzzles"));
    }

    [Fact]
    public async Task A_daily_puzzle_that_a_guest_solved_stays_solved_on_an_account_that_had_failed_it()
    {
        await using var site = await Site.Start();
        using var account = new Client(site, "solver");
        using var guest = new Client(site, "guest");
        await account.Register().Is(303);
        var daily = await guest.Get("/puzzles/daily").Location();
        await account.Post($"{daily}/solution").Is(204);
        await Solve(guest, daily);

        await guest.LogIn("solver").Is(303);

        var export = await guest.Get($"{daily}/export").Is(200);
        Assert.Equal("solved", (string?)export.Json["status"]);
        await guest.Finds(daily, "You solved the daily puzzle.");
    }

    [Fact]
    public async Task A_guest_who_logs_in_brings_what_the_account_lacks()
    {
        await using var site = await Site.Start();
        using var account = new Client(site, "solver");
        using var guest = new Client(site, "solver");
        await account.Register().Is(303);
        await Solve(account, Path);
        var rating = await RatingOf(account);
        await guest.Post($"{Path}/drop?col={WrongStart}&nickname=guest").Is(204);
        await Solve(guest, await guest.Get("/puzzles/daily").Location());

        await guest.LogIn().Is(303);

        Assert.Equal(rating, await RatingOf(guest));
        Assert.Equal(("74666", "solved"), await Progress(guest));
        await guest.Finds("/", "Streak: 1 day");
        Assert.Equal(1, await site.Count("puzzle_players"));
    }

    [Fact]
    public async Task The_daily_puzzle_is_everyones_and_a_missed_day_ends_the_streak()
    {
        await using var site = await Site.Start();
        using var regular = new Client(site);
        using var other = new Client(site);
        var first = await regular.Get("/puzzles/daily").Location();
        Assert.Equal(first, await other.Get("/puzzles/daily").Location());
        await Solve(regular, first);

        site.Advance(TimeSpan.FromDays(1));
        var second = await regular.Get("/puzzles/daily").Location();
        await regular.Post($"{second}/hint").Is(204);
        await Solve(regular, second);

        Assert.NotEqual(first, second);
        var page = await regular.Open(second);
        var shared = page.AttributeOf("#share input", "value");
        Assert.Matches(@"^Connect 4 puzzle, \d+ \w+ \d{4}: 💡🟩 Streak: 2 days\. http://\S+/puzzles/daily$", shared);

        site.Advance(TimeSpan.FromDays(2));
        var lobby = await regular.Open("/");
        Assert.DoesNotContain("Streak", lobby.TextOf("#daily-puzzle"));
    }

    [Fact]
    public async Task A_review_offers_a_players_own_mistakes_and_any_move_that_keeps_the_outcome_is_right()
    {
        await using var site = await Site.Start();
        // . . . Y Y . .   Yellow's second disc lets red have three with both ends open.
        // . . . R R . .   Columns 3 and 6 would each have stopped that.
        using var match = await Duel.Start(site, "4455667");
        using var stream = await match.Yellow.Watch(match.Path);
        await stream.Shows("#review", "moves changed the outcome");
        var mistake = $"/puzzles/{match.Id}-4";

        var review = await match.Yellow.Open(match.Path);
        Assert.Equal(mistake, review.AttributeOf("#learn a", "href"));
        await match.Yellow.Drop(mistake, 4);
        Assert.Equal("failed", (await Progress(match.Yellow, mistake)).Status);

        foreach (var column in (int[])[2, 5])
        {
            await match.Yellow.Post($"{mistake}/retry").Is(204);
            await match.Yellow.Drop(mistake, column);
            Assert.Equal(($"{column + 1}", "solved"), await Progress(match.Yellow, mistake));
        }
        Assert.Equal(1500, await RatingOf(match.Yellow));
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task The_daily_attempt_is_its_own_whatever_was_done_with_that_puzzle_before(bool sawSolution)
    {
        await using var site = await Site.Start();
        using var player = new Client(site);
        var tomorrows = $"/puzzles/{PuzzleCatalog.DailyOf(site.Get<PuzzleCatalog>().Today + 1).Id}";
        await player.Open(tomorrows);
        if (sawSolution)
        {
            await player.Post($"{tomorrows}/solution").Is(204);
        }
        else
        {
            await Solve(player, tomorrows);
        }
        var rating = await RatingOf(player);

        site.Advance(TimeSpan.FromDays(1));

        Assert.Equal(("", "open"), await Progress(player, tomorrows));
        await Solve(player, tomorrows);
        await player.Finds("/", "Streak: 1 day");
        Assert.Equal(rating, await RatingOf(player));
    }

    [Fact]
    public async Task Open_pages_turn_over_at_midnight()
    {
        await using var site = await Site.Start();
        using var player = new Client(site);
        var daily = await player.Get("/puzzles/daily").Location();
        await Solve(player, daily);
        using var lobby = await player.Watch("/lobby");
        using var page = await player.Watch(daily);
        await lobby.Shows("#daily-puzzle", "Solved");
        await page.Shows("#share");

        site.Advance(TimeSpan.FromDays(1));

        await site.RunUntil(lobby.Shows("#daily-puzzle", "Solve it"));
        await page.Shows("#next", "Today’s puzzle");
    }

    static Puzzle PuzzleAt(string path) => PuzzleCatalog.All.Single(puzzle => puzzle.Id == path.Id());

    static async Task<(string Played, string Status)> Progress(Client player, string path = Path)
    {
        var export = await player.Get($"{path}/export").Is(200);
        return ((string)export.Json["played"]!, (string)export.Json["status"]!);
    }

    static async Task<int> RatingOf(Client player)
    {
        var page = await player.Open(Path);
        return int.Parse(Regex.Match(page.TextOf("#ratings"), @"\d+").Value, CultureInfo.InvariantCulture);
    }

    /// <summary>Plays the best moves, from wherever the attempt stands.</summary>
    static async Task Solve(Client player, string path)
    {
        var puzzle = PuzzleAt(path);
        var solver = new Solver(tableMegabytes: 4);
        var (played, status) = await Progress(player, path);
        while (status == "open")
        {
            await player.Drop(path, solver.BestColumn(Board.After(puzzle.Moves + played), puzzle.Score));
            (played, status) = await Progress(player, path);
        }
        Assert.Equal("solved", status);
    }
}
