using System.Text;
using Microsoft.Playwright;

namespace Games.Tests.Browser;

/// <summary>Datastar as its own guide writes it. The markup comes down the page's stream, as any component does.</summary>
public class DatastarAttributeTests
{
    [Fact]
    public async Task Signals_classes_and_attributes_follow_what_is_typed()
    {
        await using var site = await Site.StartInRealTime();
        await using var person = await Show(
            site,
            """
            <div data-signals:m="2" data-computed:x="$m * 21">
              <input id="word" data-bind:word data-ref:box>
              <p id="object" data-class="{long: $word.length > 2}" data-text="$x"></p>
              <p id="keyed" data-class:on="$word == 'abc'" data-attr:title="$word" data-text="$box.id"></p>
              <p id="shown" data-show="$word != ''" data-style:font-weight="$m * 350">shown</p>
              <input id="dashed" data-bind:first-name><p id="camel" data-text="$firstName"></p>
            </div>
            """
        );
        await person.Find("#shown").IsHidden();

        await person.Page.FillAsync("#word", "abc");
        await person.Page.FillAsync("#dashed", "typed");

        await person.Find("#object.long").Says("42");
        await person.Find("#keyed.on[title=abc]").Says("word");
        await person.Find("#shown:visible").HasStyle("font-weight", "700");
        await person.Find("#camel").Says("typed");
    }

    [Fact]
    public async Task Any_event_can_be_heard_with_its_modifiers()
    {
        await using var site = await Site.StartInRealTime();
        await using var person = await Show(
            site,
            """
            <div data-signals="{key: '', changes: 0, lastUp: '', clicks: 0, own: ''}">
              <input id="box" data-on:keydown="$key = evt.key" data-on:change="$changes++">
              <i data-on:keyup__window__debounce.50ms="$lastUp = evt.key"></i>
              <button id="once" data-on:click__once="$clicks++; el.dispatchEvent(new Event('my-event'))"
                      data-on:my-event="$own = el.id">Once</button>
              <p id="heard" data-text="[$key, $changes, $lastUp, $clicks, $own].join(' ')"></p>
            </div>
            """
        );

        await person.Page.PressAsync("#box", "q");
        await person.Presses("Once");
        await person.Presses("Once");

        await person.Find("#heard").Says("q 1 q 1 once");
    }

    [Fact]
    public async Task Any_post_is_queued_indicated_and_sent_once_for_a_double_tap()
    {
        await using var site = await Site.StartInRealTime();
        await using var person = await Show(
            site,
            """
            <button id="say" data-indicator:busy data-on:click="@post('/lobby/chat?chatMsg=hello&nickname=one')">Say</button>
            <button data-on:click="@post('/lobby/chat?chatMsg=again')">Again</button>
            <p id="state" data-text="$busy ? 'sending' : 'idle'"></p>
            """
        );
        var link = new TaskCompletionSource();
        await person.Page.RouteAsync("**/lobby/chat?*", async route =>
        {
            await link.Task;
            await route.ContinueAsync();
        });

        await person.Presses("Say");
        await person.Presses("Say");
        await person.Presses("Again");
        await person.Find("#state").Says("sending");
        await person.Find("#waiting").Says("No answer yet");
        link.SetResult();

        await person.Find("#lobby-log").Says("again");
        await person.Find("#state").Says("idle");
        Assert.Equal(["hello", "again"], await person.Find("chat-message > p").AllTextContentsAsync());
    }

    [Fact]
    public async Task A_frame_leaves_its_signals_as_they_are_and_a_form_sends_its_button()
    {
        const string component = """
            <form id="component" data-signals:_open="false" data-on:submit="@post('/lobby/chat?nickname=one', {contentType: 'form'})">
              <button id="open" type="button" data-on:click="$_open = true">Open</button>
              <p id="state" data-text="$_open"></p>
              <button name="chatMsg" value="from the button">First frame</button>
            </form>
            """;
        await using var site = await Site.StartInRealTime();
        await using var person = await Show(site, component);
        await person.Presses("Open");

        var frame = DatastarEvent.PatchElements(Encoding.UTF8.GetBytes(component.Replace("First", "Second")));
        site.Get<OpenStreams>().SendToAllPages(new(frame));
        await person.Presses("Second frame");

        await person.Find("#lobby-log").Says("from the button");
        await person.Find("#state").Says("true");
    }

    [Theory]
    [InlineData("data-ignore-morph")]
    [InlineData("data-on-click=\"1\"")]
    [InlineData("data-on:click__sometimes=\"1\"")]
    [InlineData("data-init=\"@peek(() => 1)\"")]
    public async Task What_the_adapter_cannot_do_is_an_error_in_the_console(string attribute)
    {
        Assert.SkipWhen(Environment.GetEnvironmentVariable("TEST_DATASTAR") is not null, "There is no adapter.");
        await using var site = await Site.StartInRealTime();
        await using var person = await Show(site, "<p></p>");

        var error = await person.Page.RunAndWaitForConsoleMessageAsync(
            () => Task.Run(() => Patch(site, $"<p {attribute}></p>")),
            new() { Predicate = message => message.Type == "error" }
        );

        Assert.Contains(attribute.Split('=')[0], error.Text);
    }

    static async Task<Person> Show(Site site, string markup)
    {
        var person = await Person.Arrive(site, "reader");
        await person.Page.IsLive();
        Patch(site, $"<div id=\"shown-markup\">{markup}</div>");
        await person.Find("#shown-markup").WaitForAsync(new() { State = WaitForSelectorState.Attached });
        return person;
    }

    static void Patch(Site site, string markup)
    {
        var patch = DatastarEvent.PatchElements(Encoding.UTF8.GetBytes(markup), "body", ElementPatchMode.Prepend);
        site.Get<OpenStreams>().SendToAllPages(new(patch));
    }
}
