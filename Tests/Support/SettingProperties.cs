using System.Reflection;
using Microsoft.Extensions.Configuration;

namespace Games.Tests.Support;

internal static class SettingProperties
{
    /// <summary>The property of each setting of the library and the app, by the setting's name.</summary>
    public static Dictionary<string, PropertyInfo> All { get; } =
        (
            from type in typeof(AppInfo).Assembly.GetTypes().Concat(typeof(Program).Assembly.GetTypes())
            where type.Name != "FrameworkOptions"
            from property in type.GetProperties()
            let key = property.GetCustomAttribute<ConfigurationKeyNameAttribute>()
            where key is not null
            select KeyValuePair.Create(key.Name, property)
        ).ToDictionary();
}
