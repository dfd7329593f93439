using CsCheck;
using Games.Features.Auth;

namespace Games.Tests.Infrastructure;

public class NamesTests
{
    [Theory]
    [InlineData("zoë ")]
    [InlineData("ZOE\u0308")]
    [InlineData("Ｚｏë")]
    [InlineData("Zo\u200Bë\uFE0F")]
    [InlineData("Zoë\u2065\uFFF0")]
    public void Spellings_of_one_name_have_one_key(string spelling) =>
        Assert.Equal(Names.Key("Zoë"), Names.Key(spelling));

    [Fact]
    public void A_letter_whose_capital_is_decomposed_has_the_key_of_that_capital() =>
        Assert.Equal(Names.Key("\u0390aa"), Names.Key("\u03AA\u0301AA"));

    [Theory]
    [InlineData("李小龙")]
    [InlineData("مريم")]
    [InlineData("अनन्या")]
    [InlineData("two words")]
    [InlineData("👩‍👩‍👧‍👦🙂🇳🇴")]
    public void Any_script_is_welcome(string name) => Assert.Equal(new CheckedText(name, null), Username($" {name} "));

    [Theory]
    [InlineData("ab", "3 to 24")]
    [InlineData("a\tbc", "control")]
    [InlineData("abc\u202Edef", "direction")]
    [InlineData("\u200B\u200B\u200B", "seen")]
    [InlineData("\u3164\u3164\u3164", "seen")]
    [InlineData("abc\uFFFE", "valid text")]
    [InlineData("a/b", "cannot have")]
    [InlineData("a／b", "cannot have")]
    [InlineData("...", "dots")]
    [InlineData("a\u200B\u200B", "seen")]
    [InlineData("deleted PLAYER", "taken")]
    public void A_name_that_could_hide_or_mislead_is_refused(string name, string cause) =>
        Assert.Contains(cause, Username(name).Error?.English);

    [Fact]
    public void Length_is_counted_as_a_person_would()
    {
        Assert.Null(Names.Nickname(string.Concat(Enumerable.Repeat("👩‍👩‍👧‍👦", 24))).Error);
        Assert.Contains("has 25", Names.Nickname(string.Concat(Enumerable.Repeat("👩‍👩‍👧‍👦", 25))).Error?.English);
    }

    [Fact]
    public void Any_text_is_refused_or_is_a_name_that_reads_the_same_again()
    {
        static void Check(string typed)
        {
            var key = Names.Key(typed);
            var name = Username(typed);
            if (name.Error is not null)
            {
                return;
            }

            Assert.Equal(name, Username(name.Value));
            Assert.Equal(key, Names.Key(name.Value));
        }

        Gen.String[Gen.Char, 0, 8].Sample(Check, seed: "0000000names", iter: 5000, threads: 1);
    }

    static CheckedText Username(string typed) => Usernames.Check(typed, reserved: []);
}
