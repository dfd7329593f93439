using Games.Features.Shared.Catalog;

namespace Games.Features.Shared.GamePages;

public sealed record ClockBoxView(GameDescriptor Game, IEnumerable<string> Clocks, bool OffersNone);
