using System.Data;
using RazorSlices;

namespace Games.Features.Shared.Players;

/// <summary>A section that another feature adds to every profile.</summary>
internal interface IProfileSection
{
    /// <summary>Otherwise it comes after the games.</summary>
    bool IsBeforeGames => false;

    /// <summary>Reads what the section shows, and gives its template.</summary>
    RazorSlice Read(IDbConnection db, Player player);
}
