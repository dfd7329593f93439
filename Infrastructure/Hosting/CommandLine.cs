using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;
using System.CommandLine.Parsing;
using System.Reflection;

namespace LivePages;

/// <summary>
/// For an app that has commands for its host, as well as serving. Its settings are options of every command, and its
/// help is made from both.
/// </summary>
public sealed class CommandLine
{
    readonly RootCommand root;
    readonly List<Setting> settings;
    readonly List<Option<string[]>> settingOptions = [];

    /// <summary>Starts with serving as the only command.</summary>
    /// <param name="build">Builds the app from the flags that are settings.</param>
    /// <param name="description">What the help says first.</param>
    public CommandLine(Func<string[], WebApplication> build, string description)
    {
        App = new AppInfo(build.Method.DeclaringType!.Assembly);
        Assembly[] assemblies = [typeof(CommandLine).Assembly, App.Assembly];
        var optionsClasses = assemblies
            .SelectMany(assembly => assembly.GetTypes())
            .Where(type => type.Name.EndsWith("Options", StringComparison.Ordinal));
        settings =
        [
            .. optionsClasses
                .SelectMany(Setting.In)
                .OrderBy(setting => setting.Name.Contains(':'))
                .ThenBy(setting => setting.Name),
        ];

        var variable = $"{App.Name.ToUpperInvariant()}_Nats__Url";
        root = new RootCommand(
            $"{description} A setting is a flag, a variable such as {variable}, or an entry in appsettings.json."
        );
        root.Options.OfType<VersionOption>().Single().Action = new ShowVersion(App);
        root.SetAction(_ => new Serving(App, settings, SettingFlags).Serve(build(SettingFlags)));
    }

    /// <summary>The arguments that are settings. They are known by the time that a command runs.</summary>
    public string[] SettingFlags { get; private set; } = [];

    internal AppInfo App { get; }

    /// <summary>Adds a command. Its description is its line of help.</summary>
    public void Add(Command command) => root.Add(command);

    /// <summary>Adds <c>backup</c> and <c>copy-to-postgres</c>.</summary>
    /// <param name="rowsNotCopied">For some tables, the SQL condition of the rows that stay behind.</param>
    public void AddStorageCommands(IReadOnlyDictionary<string, string>? rowsNotCopied = null) =>
        new StorageCommands(this, rowsNotCopied ?? new Dictionary<string, string>()).AddAll();

    /// <summary>
    /// Opens the database for a command, while a server may be using it. Unlike a server, this never makes a new one
    /// and never migrates.
    /// </summary>
    public Database OpenDatabase() => new ExistingData(this).Open();

    /// <summary>Runs the command that the arguments name, or serves. Gives the exit code.</summary>
    public async Task<int> Run(string[] arguments)
    {
        try
        {
            var parsed = Parse(arguments);

            // The web host handles Ctrl+C and SIGTERM itself.
            return await parsed.InvokeAsync(
                new() { EnableDefaultExceptionHandler = false, ProcessTerminationTimeout = null }
            );
        }
        catch (Exception error) when (error is StartupException or InvalidDataException or StorageException)
        {
            await Console.Error.WriteLineAsync(error.Message);
            return 1;
        }
    }

    ParseResult Parse(string[] arguments)
    {
        // The parser would take the colon in a setting's name for the start of its value.
        var words = arguments.SelectMany(word => IsFlag(word) ? word.Split('=', 2) : [word]).ToList();
        AddSettingOptions(words);

        // A player's name may start with an at sign, which must not name a file of more arguments.
        var parsed = root.Parse(words, new ParserConfiguration { ResponseFileTokenReplacer = null });
        if (parsed.Action is HelpAction or ShowVersion)
        {
            return parsed;
        }

        var given = settingOptions
            .Select(parsed.GetResult)
            .OfType<OptionResult>()
            .Where(result => !result.Implicit)
            .ToList();
        if (given.Find(result => result.Tokens.Count == 0) is { } lone)
        {
            throw new StartupException($"The flag {lone.Option.Name} needs a value.");
        }
        if (parsed.Errors.Count > 0)
        {
            throw new StartupException(
                $"{parsed.Errors[0].Message} Usage: {UsageOf(parsed.CommandResult.Command)}. See {App.Name} --help."
            );
        }

        SettingFlags = [.. given.Select(result => $"{result.Option.Name}={result.Tokens[^1].Value}")];
        return parsed;
    }

    // Configuration takes any name in any case, so each other flag that was typed becomes a hidden option.
    void AddSettingOptions(List<string> words)
    {
        foreach (var setting in settings)
        {
            AddSettingOption($"--{setting.Name}").Description = HelpFor(setting);
        }

        var known = root.Subcommands.Prepend(root).SelectMany(command => command.Options).Select(option => option.Name);
        foreach (var flag in words.Where(IsFlag).Except(known).ToList())
        {
            AddSettingOption(flag).Hidden = true;
        }
    }

    Option<string[]> AddSettingOption(string flag)
    {
        var option = new Option<string[]>(flag) { Recursive = true, HelpName = "value" };
        settingOptions.Add(option);
        root.Add(option);
        return option;
    }

    static bool IsFlag(string word) =>
        word.Length > 2 && word.StartsWith("--", StringComparison.Ordinal) && !word.Contains(' ');

    static string HelpFor(Setting setting)
    {
        var usual = setting.Property.GetValue(Activator.CreateInstance(setting.Property.DeclaringType!)) switch
        {
            string[] list => string.Join(',', list),
            string path when Path.IsPathRooted(path) => Path.GetRelativePath(".", path),
            var value => $"{value}".ToLowerInvariant(),
        };
        return usual == "" ? setting.Description : $"{setting.Description} [default: {usual}]";
    }

    string UsageOf(Command command)
    {
        var arguments = command.Arguments.Select(argument => argument.Name);
        var required = command
            .Options.Where(option => option.Required)
            .Select(option => $"{option.Name} {option.HelpName}");
        string[] words = command == root ? ["[COMMAND ARGUMENT]"] : [command.Name, .. arguments, .. required];
        return $"{App.Name} {string.Join(' ', words)} [--Setting value]";
    }

    sealed class ShowVersion(AppInfo app) : SynchronousCommandLineAction
    {
        public override bool ClearsParseErrors => true;

        public override int Invoke(ParseResult parseResult)
        {
            Console.WriteLine($"{app.Name} {app.Version}");
            Console.WriteLine("It works with nats-server 2.9 or later, and with PostgreSQL 15 or later.");
            return 0;
        }
    }
}
