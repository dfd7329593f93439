// Only a build for development compiles this file. Delete it, its item in LivePages.targets and the last using of each
// _ViewImports.cshtml once we ask for a runtime in which dotnet/runtime#131752 is fixed.
//
// Razor writes a template's markup as u8 literals if it can see that the base class takes them. They render faster,
// but the runtime loses them on the second hot reload. These namesakes make the base class ambiguous to Razor's check,
// so it writes strings. Templates still compile, because a class in their own namespace wins over an imported one.
namespace AspNetCoreGeneratedDocument;

internal abstract class RazorSlice : RazorSlices.RazorSlice;

internal abstract class RazorSlice<TModel> : RazorSlices.RazorSlice<TModel>;

internal abstract class RazorLayoutSlice<TModel> : RazorSlices.RazorLayoutSlice<TModel>;
