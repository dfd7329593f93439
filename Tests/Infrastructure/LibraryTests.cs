using System.ComponentModel.DataAnnotations;
using Microsoft.AspNetCore.Builder;
using Microsoft.Extensions.DependencyInjection;
using RazorSlices;

namespace Games.Tests.Infrastructure;

[Trait("Category", "Storage")]
public class LibraryTests
{
    [Fact]
    public async Task Views_that_differ_only_in_a_groups_key_are_not_shared()
    {
        await using var site = new LibraryApp();
        await site.Start<Note>(app =>
        {
            app.MapPost("/name", (Player player) => CommandResult.Done());
            app.MapGroup("/notes/{id}")
                .MapLivePage<Note, Grouped>(
                    (note, visitor) =>
                        new Grouped([.. note.Text.GroupBy(_ => visitor.Player is null ? "hidden" : "secret")]),
                    view => new Keys(view),
                    view => new Keys(view)
                );
        });
        var added = await site.App.Services.GetRequiredService<Store<Note>>().Add(new Note("text"));
        using var owner = new LivePages.Testing.Client(site);
        using var stranger = new LivePages.Testing.Client(site);
        await owner.Post("/name?nickname=owner").Is(204);

        using var own = await owner.Watch($"/notes/{added.Value}");
        await own.Sees("secret");
        using var other = await stranger.Watch($"/notes/{added.Value}");

        await other.Sees("hidden");
        other.NeverSaw("secret");
    }

    [Theory]
    [InlineData("text=long&amount=5", "text")]
    [InlineData("text=ok&amount=1e20", "amount")]
    [InlineData("text=no&amount=5", "Say more")]
    public async Task A_bad_field_is_a_400(string fields, string cause)
    {
        await using var site = new LibraryApp();
        await site.Start<Note>(app => app.MapPost("/bid", (Bid bid) => CommandResult.Done()));
        using var client = new LivePages.Testing.Client(site);

        await client.Post($"/bid?{fields}").IsRefused(400, cause);
        await client.Post("/bid?text=ok&amount=5").Is(204);
    }

    [Fact]
    public async Task A_request_that_cannot_be_read_stops_start_up()
    {
        await using var first = new LibraryApp();
        await using var second = new LibraryApp();

        var list = await Assert.ThrowsAsync<StartupException>(() =>
            first.Start<Note>(app => app.MapPost("/", (Tagged request) => ""))
        );
        var property = await Assert.ThrowsAsync<StartupException>(() =>
            second.Start<Note>(app => app.MapPost("/", (Titled request) => ""))
        );

        Assert.Contains("Tagged.Tags", list.Message);
        Assert.Contains("Titled.Title", property.Message);
    }

    [Fact]
    public async Task What_JSON_would_lose_is_not_acknowledged()
    {
        await using var site = new LibraryApp();
        await site.Start<Note>(_ => { });
        var store = site.App.Services.GetRequiredService<Store<Note>>();
        var added = await store.Add(new Note("first"));

        var error = await Assert.ThrowsAsync<InvalidOperationException>(() =>
            store.Change(added.Value!, _ => new Starred("second", 5))
        );

        Assert.Contains("JsonDerivedType", error.Message);
        Assert.Equal(new Note("first"), await store.Find(added.Value!));
    }

    record Note(string Text);

    sealed record Starred(string Text, int Stars) : Note(Text);

    sealed record Grouped(IGrouping<string, char>[] Groups);

    sealed record Tagged(string[] Tags);

    sealed record Titled
    {
        public string Title { get; init; } = "";
    }

    sealed record Bid([property: MaxLength(3)] string Text, [Range(1, 1000)] decimal Amount, bool IsFinal)
        : IValidatableObject
    {
        public IEnumerable<ValidationResult> Validate(ValidationContext validationContext) =>
            Text == "no" ? [new("Say more.")] : [];
    }

    sealed class Keys(Grouped view) : RazorSlice
    {
        public override Task ExecuteAsync()
        {
            WriteLiteral($"<p id=\"keys\">{view.Groups[0].Key}</p>");
            return Task.CompletedTask;
        }
    }
}
