namespace LivePages;

/// <summary>What is stored for one record cannot be read as one. The rest of the database is as good as ever.</summary>
public sealed class DamagedException(Text explanation, Exception cause) : Exception(explanation.English, cause)
{
    internal Text Explanation => explanation;
}
