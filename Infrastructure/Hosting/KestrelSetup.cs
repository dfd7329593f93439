namespace LivePages;

internal static class KestrelSetup
{
    public static void Configure(IWebHostBuilder host, ServerOptions server)
    {
        host.UseUrls(server.Urls);
        host.UseKestrelHttpsConfiguration();
        host.ConfigureKestrel(RenewedCertificate.Configure);
        host.ConfigureKestrel(kestrel =>
        {
            kestrel.AddServerHeader = false;
            kestrel.Limits.MaxRequestBodySize = CommandReader.MaxBodyBytes;
            // A stream lives as long as its request, however slowly it is read.
            kestrel.Limits.MinResponseDataRate = null;
        });
        host.UseSockets(sockets =>
        {
            sockets.CreateBoundListenSocket = DeadLinks.Listen;
            // A frame goes to the socket on the thread that wrote it. Requests still run on the thread pool.
            sockets.UnsafePreferInlineScheduling = true;
        });
    }
}
