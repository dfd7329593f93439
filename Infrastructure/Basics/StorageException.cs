using System.Data.Common;

namespace LivePages;

/// <summary>
/// The database could not do its work. Nothing of the failed change was stored, unless it is in doubt.
/// </summary>
public sealed class StorageException(string reason, Exception? cause = null) : Exception(reason, cause)
{
    /// <summary>The connection was lost during the commit, so all of the change may be stored, or none.</summary>
    public bool IsInDoubt { get; init; }

    internal static Exception Wrap(Exception error) =>
        error is DbException ? new StorageException(error.Message, error) : error;
}
