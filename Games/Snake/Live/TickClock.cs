namespace Games.Snake.Live;

/// <summary>
/// Time in 84ths of a second, which 4, 7 and 12 all divide. Every tick falls on a beat, so rounds tick in groups and
/// the scheduler wakes at most 84 times a second.
/// </summary>
internal static class TickClock
{
    public const int BeatsPerSecond = 84;

    public static long BeatAt(long milliseconds) => milliseconds * BeatsPerSecond / 1000;

    public static long TimeOf(double beat) => ((long)Math.Ceiling(beat) * 1000 + BeatsPerSecond - 1) / BeatsPerSecond;
}
