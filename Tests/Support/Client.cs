using System.Net;

namespace Games.Tests.Support;

/// <summary>One person's script, which knows the routes of Games.</summary>
internal sealed class Client(IServer server, string name = "visitor") : LivePages.Testing.Client(server)
{
    public const string Password = "four in a row";

    public string Name => name;

    public override async Task<Answer> Send(
        HttpMethod method,
        string path,
        HttpContent? content = null,
        params (string Name, string Value)[] headers
    )
    {
        var answer = await base.Send(method, path, content, headers);
        await ApiContract.Check(answer.Response, answer.Body);
        return answer;
    }

    /// <summary>The text of each chat message on a page.</summary>
    public async Task<string[]> Reads(string path)
    {
        var page = await Open(path);
        return page.Messages;
    }

    /// <summary>Makes a game and gives its path.</summary>
    public Task<string> Create(string route = "/games") => Post(route, new { nickname = Name }).Location();

    public Task Join(string game) => Post($"{game}/join", new { nickname = Name }).Is(204);

    /// <summary>Offers or accepts a rematch, and gives its path.</summary>
    public Task<string> Rematch(string game) => Post($"{game}/rematch").Location();

    public Task<Answer> Register(string? username = null, string password = Password) =>
        Form("/register", ("username", username ?? Name), ("password", password), ("confirm", password));

    public Task<Answer> RegisterAsBot() =>
        Post(
                "/register",
                new
                {
                    username = Name,
                    password = Password,
                    confirm = Password,
                    bot = true,
                }
            )
            .Is(303);

    /// <summary>
    /// Makes a token for this account, and gives its id and a program that has nothing but that token.
    /// </summary>
    public async Task<(string Id, Client Program)> NewToken()
    {
        var made = await Post("/account/tokens?name=laptop").Is(201);
        var program = new Client(new Address(Http.BaseAddress!), Name);
        program.Http.DefaultRequestHeaders.Authorization = new("Bearer", (string)made.Json["token"]!);
        return ((string)made.Json["id"]!, program);
    }

    public Task<JsonStream> Follow(string path) => JsonStream.Open(Http, $"{path}/events");

    public Task<Answer> LogIn(string? username = null, string password = Password) =>
        Form("/login", ("username", username ?? Name), ("password", password));

    public async Task<bool> IsLoggedIn() => await Get("/account").Status() == 200;

    /// <summary>Someone who has stolen the cookies that this client has now.</summary>
    public Client Thief()
    {
        var thief = new Client(new Address(Http.BaseAddress!));
        foreach (var cookie in Cookies.GetAllCookies().ToList())
        {
            thief.Cookies.Add(Http.BaseAddress!, new Cookie(cookie.Name, cookie.Value, "/"));
        }

        return thief;
    }

    public Task Say(string place, string chatMsg, string? chatId = null) =>
        Post(
                $"{place}/chat",
                new
                {
                    chatMsg,
                    chatId,
                    nickname = Name,
                }
            )
            .Is(204);

    public Task Drop(string game, int column) => Post($"{game}/drop?col={column}").Is(204);

    public async Task<Export> Export(string game, int? tick = null)
    {
        var query = tick is null ? "" : $"?tick={tick}";
        var answer = await Get($"{game}/export{query}").Is(200);
        return Support.Export.Parse(answer.Body);
    }

    public async Task<string> StatusOf(string game) => (await Export(game)).Status;

    public async Task<string> MovesOf(string game) => (await Export(game)).Moves;

    public async Task<int> TickOf(string game) => (await Export(game)).Tick;
}
