using System.Data.Common;

namespace Games.Db;

/// <summary>The database could not do its work. Nothing of the failed change was stored.</summary>
internal sealed class StorageException(string reason, Exception? cause = null) : Exception(reason, cause)
{
    public static Exception Wrap(Exception error) => error is DbException ? new StorageException(error.Message, error) : error;
}
