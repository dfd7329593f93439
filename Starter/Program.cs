using LiveApp.Features.Layout;
using LiveApp.Features.Rooms;

var builder = WebApplication.CreateSlimBuilder(args);
builder.AddLivePages();
builder.Services.AddJsonStore<Room>();

var app = builder.Build();
app.UseLivePages(ErrorPage.Create);
app.MapGet("/", () => HomePage.Create());
app.MapPost("/rooms", async (Player player, Store<Room> store, SiteUrls urls) =>
{
    var added = await store.Add(id => new Room(id, [new Member(player)]));
    return added.Value is { } id ? CommandResult.GoTo(urls.To($"/rooms/{id}")) : added.ToResult();
});

var rooms = app.MapGroup("/rooms/{id}");
rooms.MapLivePage<Room, RoomView>(RoomView.Of, RoomPage.Create, RoomComponent.Create);
rooms.MapPost("/join", (string id, Player player, Store<Room> store) => store.Change(id, room => room.Join(player)));
rooms.MapPost("/vote", (string id, Vote vote, Visitor visitor, Store<Room> store) =>
    store.Change(id, room => room.Vote(visitor.Id, vote.Points)));
rooms.MapPost("/reveal", (string id, Visitor visitor, Store<Room> store) =>
    store.Change(id, room => room.Reveal(visitor.Id)));
rooms.MapPost("/reset", (string id, Visitor visitor, Store<Room> store) =>
    store.Change(id, room => room.Reset(visitor.Id)));
app.Run();

record Vote(int Points);
