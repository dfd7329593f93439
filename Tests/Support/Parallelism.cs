// Many tests spend their time waiting for a browser or a process, so more run at once than there are cores.
[assembly: Xunit.v3.Parallelization(MaxThreads = 4)]
