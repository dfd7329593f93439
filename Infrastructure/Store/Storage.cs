using System.Data;

namespace LivePages;

/// <summary>
/// How a <see cref="Store{T}"/> keeps its records. Derive from it to use your own SQL in place of JSON. Each method
/// that is given the connection runs in a transaction.
/// </summary>
public abstract class Storage<T>
    where T : class
{
    /// <summary>The refusal for an id that names nothing.</summary>
    public virtual Refusal Unknown { get; } =
        new(RefusalKind.NotFound, T("There is nothing at this address. The link may be cut short."));

    /// <summary>The refusal for a record that cannot be read.</summary>
    public virtual Refusal Damaged { get; } =
        new(RefusalKind.Damaged, T("What is stored for this page is damaged. Other pages are not affected."));

    /// <summary>Null if there is no such record. Any exception but the database's own marks it as damaged.</summary>
    public abstract T? Read(IDbConnection db, string id);

    /// <summary>Gives the new record as it is stored, or a refusal.</summary>
    public abstract Outcome<T> Insert(IDbConnection db, string id, T record);

    /// <summary>
    /// Gives the record as it is stored, or a refusal. That is <see cref="Refusal.WriteConflict"/> if what is stored is
    /// no longer <paramref name="before"/>.
    /// </summary>
    public abstract Outcome<T> Update(IDbConnection db, string id, T before, T after);

    /// <summary>
    /// Whether a cached copy is still what is stored. It is asked only where other servers write too, in one statement
    /// with no transaction. By default the record is then read again for each use.
    /// </summary>
    public virtual bool IsCurrent(IDbConnection db, string id, T copy) => false;

    /// <summary>The subject on which a change of this record is notified.</summary>
    public virtual string SubjectOf(string id) => $"{typeof(T).Name.ToLowerInvariant()}.{id}";

    /// <summary>All the subjects to notify after a commit.</summary>
    /// <param name="before">Null for a new record.</param>
    public virtual IEnumerable<string> SubjectsChangedBy(string id, T? before, T after) => [SubjectOf(id)];

    /// <summary>Is called after each commit, once its subjects are notified.</summary>
    /// <param name="before">Null for a new record.</param>
    public virtual void Committed(T? before, T after) { }
}
