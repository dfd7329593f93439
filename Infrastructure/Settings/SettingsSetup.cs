using Games.Infrastructure.Hosting;
using Microsoft.Extensions.Options;

namespace Games.Infrastructure.Settings;

/// <summary>
/// Settings are options classes, each beside the code that it steers. A wrong value stops start-up with one line.
/// </summary>
internal static class SettingsSetup
{
    public static void AddSettings<TOptions>(this IServiceCollection services)
        where TOptions : class
    {
        services.AddOptions<TOptions>().Configure<IConfiguration>(SettingsBinder.Bind).ValidateOnStart();
        services.AddSingleton<IValidateOptions<TOptions>, SettingsValidator<TOptions>>();

        // With these, start-up can warn of a flag that is no setting.
        foreach (var setting in SettingsBinder.SettingsOf(typeof(TOptions)))
        {
            services.AddSingleton(setting);
        }
    }

    /// <summary>For the few settings that are needed before there are any services.</summary>
    public static TOptions ReadSettings<TOptions>(this IConfiguration configuration)
        where TOptions : class, new()
    {
        var options = new TOptions();
        SettingsBinder.Bind(options, configuration);
        var result = new SettingsValidator<TOptions>().Validate(name: null, options);
        return result.Failed ? throw new StartupException(result.FailureMessage) : options;
    }

    /// <summary>
    /// The host would validate them as it starts, but by then the database has been made or migrated.
    /// </summary>
    public static void ValidateSettings(this IServiceProvider services)
    {
        try
        {
            services.GetRequiredService<IStartupValidator>().Validate();
        }
        catch (Exception error) when (error is OptionsValidationException or AggregateException)
        {
            throw new StartupException((error.InnerException ?? error).Message);
        }
    }

    public static TOptions GetSettings<TOptions>(this IServiceProvider services)
        where TOptions : class => services.GetRequiredService<IOptions<TOptions>>().Value;
}
