using System.Xml.Linq;
using Microsoft.AspNetCore.DataProtection.Repositories;

namespace LivePages;

/// <summary>
/// Keeps the keys that sign cookies in the database, so that logins survive a restart and move with the file.
/// </summary>
internal sealed class KeyRing(Database database) : IXmlRepository
{
    public IReadOnlyCollection<XElement> GetAllElements() =>
        database.Read(db => db.DataProtectionKeys()).GetAwaiter().GetResult().ConvertAll(XElement.Parse);

    public void StoreElement(XElement element, string friendlyName) =>
        database.Write(db => db.AddDataProtectionKey(friendlyName, element.ToString())).GetAwaiter().GetResult();
}
