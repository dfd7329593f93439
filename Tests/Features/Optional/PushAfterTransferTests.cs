namespace Games.Tests.Features;

public class PushAfterTransferTests
{
    [Fact]
    public async Task Registering_on_another_device_and_logging_in_again_keep_a_subscription()
    {
        using var service = await PushService.Start();
        await using var site = await Site.Start(service.Flags);
        using var onPhone = new Client(site, "host");
        using var onLaptop = new Client(site, "host");
        using var friend = new Client(site, "friend");
        var game = await onPhone.Create();
        var phone = await service.Subscribe(onPhone);
        var transfer = await onPhone.Post("/me/transfer").Is(200);
        await onLaptop.Post(new Uri((string)transfer.Json["url"]!).PathAndQuery).Is(303);

        await onLaptop.Register().Is(303);
        await onLaptop.LogIn("host").Is(303);
        await friend.Join(game);

        var push = await phone.Gets(1, site);
        Assert.Equal(game, (string?)push["url"]);
    }
}
