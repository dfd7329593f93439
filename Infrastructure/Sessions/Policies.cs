using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Authorization.Policy;

namespace LivePages;

/// <summary>
/// Who may use a route at all, as in <c>.RequireAuthorization(Policies.Account)</c>. What depends on
/// the state is a rule's question.
/// </summary>
public static class Policies
{
    /// <summary>The request has a live session, with a name or without.</summary>
    public const string Session = "session";

    /// <summary>The request has the cookie of an account. A token is not enough.</summary>
    public const string Account = "account";

    /// <summary>For what a token may not do.</summary>
    public const string NoToken = "no token";

    static readonly Problem OnlyForPlay = new(
        403,
        T("A token can only play and chat. For this, log in with the password.")
    );

    static readonly Problem NoAccount = new(
        401,
        T("You are not logged in to an account, so nothing was changed. Log in and try again.")
    );

    internal static void AddPolicies(this IServiceCollection services)
    {
        var noToken = new VisitorRequirement(visitor => !visitor.IsByToken, OnlyForPlay);
        // AddAuthorization would add a cache, for which every endpoint is compiled a second time at start-up.
        services.AddAuthorizationCore();
        services.AddAuthorizationPolicyEvaluator();
        new AuthorizationBuilder(services)
            .AddPolicy(NoToken, policy => policy.AddRequirements(noToken))
            .AddPolicy(Session, policy =>
                policy.AddRequirements(new VisitorRequirement(visitor => !visitor.IsNew, Problem.NoSession))
            )
            .AddPolicy(Account, policy =>
                policy.AddRequirements(new VisitorRequirement(visitor => visitor.IsAccount, NoAccount), noToken)
            );
        services.AddSingleton<IAuthorizationMiddlewareResultHandler, ProblemResultHandler>();
    }

    sealed class VisitorRequirement(Func<Visitor, bool> isMet, Problem otherwise)
        : AuthorizationHandler<VisitorRequirement, HttpContext>,
            IAuthorizationRequirement
    {
        public Problem? Check(HttpContext http) => isMet(Visitor.Of(http)) ? null : otherwise;

        protected override Task HandleRequirementAsync(
            AuthorizationHandlerContext context,
            VisitorRequirement requirement,
            HttpContext http
        )
        {
            if (requirement.Check(http) is null)
            {
                context.Succeed(requirement);
            }

            return Task.CompletedTask;
        }
    }

    /// <summary>Answers with the requirement's own problem, where cookie authentication would redirect.</summary>
    sealed class ProblemResultHandler : IAuthorizationMiddlewareResultHandler
    {
        public Task HandleAsync(
            RequestDelegate next,
            HttpContext http,
            AuthorizationPolicy policy,
            PolicyAuthorizationResult result
        )
        {
            if (result.Succeeded)
            {
                return next(http);
            }

            var problems = policy
                .Requirements.OfType<VisitorRequirement>()
                .Select(requirement => requirement.Check(http));
            return problems.OfType<Problem>().First().ExecuteAsync(http);
        }
    }
}
