package dev.busproof.orchestrator.oidc;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.source.ImmutableJWKSet;
import com.nimbusds.jose.proc.BadJOSEException;
import com.nimbusds.jose.proc.JWSVerificationKeySelector;
import com.nimbusds.jose.proc.SecurityContext;
import com.nimbusds.jwt.JWT;
import com.nimbusds.oauth2.sdk.AuthorizationCode;
import com.nimbusds.oauth2.sdk.AuthorizationCodeGrant;
import com.nimbusds.oauth2.sdk.GeneralException;
import com.nimbusds.oauth2.sdk.ResponseType;
import com.nimbusds.oauth2.sdk.Scope;
import com.nimbusds.oauth2.sdk.TokenRequest;
import com.nimbusds.oauth2.sdk.TokenResponse;
import com.nimbusds.oauth2.sdk.auth.ClientSecretBasic;
import com.nimbusds.oauth2.sdk.auth.Secret;
import com.nimbusds.oauth2.sdk.http.HTTPRequest;
import com.nimbusds.oauth2.sdk.id.ClientID;
import com.nimbusds.oauth2.sdk.pkce.CodeChallengeMethod;
import com.nimbusds.openid.connect.sdk.AuthenticationRequest;
import com.nimbusds.openid.connect.sdk.OIDCTokenResponse;
import com.nimbusds.openid.connect.sdk.OIDCTokenResponseParser;
import com.nimbusds.openid.connect.sdk.claims.IDTokenClaimsSet;
import com.nimbusds.openid.connect.sdk.op.OIDCProviderMetadata;
import com.nimbusds.openid.connect.sdk.validators.IDTokenValidator;
import dev.busproof.orchestrator.accounts.WayIn;
import dev.busproof.orchestrator.web.ProblemException;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.net.URI;
import java.text.ParseException;
import java.util.Optional;
import org.jboss.logging.Logger;

/** The authorization code flow of OpenID Connect, with PKCE. It only learns who somebody is; roles are Busproof's. */
@Singleton
class IdentityProvider {
    private static final Logger LOG = Logger.getLogger(IdentityProvider.class);
    private static final int MAX_KEY_SET_BYTES = 256 * 1024;

    private final OidcSettings settings;
    private final ProviderMetadata metadata;
    private final ClientID client;

    IdentityProvider(OidcSettings settings, ProviderMetadata metadata) {
        this.settings = settings;
        this.metadata = metadata;
        this.client = new ClientID(settings.clientId());
    }

    URI signInPage(Attempt attempt, URI wayBack) {
        try {
            return new AuthenticationRequest.Builder(ResponseType.CODE, new Scope("openid"), client, wayBack)
                    .endpointURI(metadata.get().getAuthorizationEndpointURI())
                    .state(attempt.state())
                    .nonce(attempt.nonce())
                    .codeChallenge(attempt.verifier(), CodeChallengeMethod.S256)
                    .build()
                    .toURI();
        } catch (IOException | GeneralException e) {
            throw unusable(e);
        }
    }

    WayIn.Identity identify(Attempt attempt, String code, URI wayBack) {
        try {
            OIDCProviderMetadata provider = metadata.get();
            var grant = new AuthorizationCodeGrant(new AuthorizationCode(code), wayBack, attempt.verifier());
            IDTokenClaimsSet claims = validator(provider).validate(redeem(provider, grant), attempt.nonce());
            return new WayIn.Identity(
                    claims.getIssuer().getValue(), claims.getSubject().getValue());
        } catch (BadJOSEException | JOSEException e) {
            throw ProblemException.unauthorized("The identity provider's token is not valid: " + e.getMessage());
        } catch (IOException | GeneralException | ParseException e) {
            throw unusable(e);
        }
    }

    private JWT redeem(OIDCProviderMetadata provider, AuthorizationCodeGrant grant)
            throws IOException, GeneralException {
        URI endpoint = provider.getTokenEndpointURI();
        HTTPRequest request = settings.clientSecret()
                .map(secret ->
                        new TokenRequest.Builder(endpoint, new ClientSecretBasic(client, new Secret(secret)), grant))
                .orElseGet(() -> new TokenRequest.Builder(endpoint, client, grant))
                .build()
                .toHTTPRequest();
        request.setConnectTimeout(ProviderMetadata.TIMEOUT_MILLIS);
        request.setReadTimeout(ProviderMetadata.TIMEOUT_MILLIS);
        request.setFollowRedirects(false);
        TokenResponse answer = OIDCTokenResponseParser.parse(request.send());
        if (!(answer instanceof OIDCTokenResponse granted)) {
            String error = answer.toErrorResponse().getErrorObject().getCode();
            if (error == null) {
                throw new GeneralException("Its token endpoint failed.");
            }
            throw ProblemException.unauthorized("The identity provider refused the sign-in: " + error + ".");
        }
        return Optional.ofNullable(granted.getOIDCTokens().getIDToken())
                .orElseThrow(() -> new GeneralException("It sent no ID token."));
    }

    /** Fetches the keys for each sign-in, so that a key counts from its publication and no longer after its removal. */
    private IDTokenValidator validator(OIDCProviderMetadata provider) throws IOException, ParseException {
        JWKSet keys = JWKSet.load(
                provider.getJWKSetURI().toURL(),
                ProviderMetadata.TIMEOUT_MILLIS,
                ProviderMetadata.TIMEOUT_MILLIS,
                MAX_KEY_SET_BYTES);
        var selector = new JWSVerificationKeySelector<SecurityContext>(
                JWSAlgorithm.Family.SIGNATURE, new ImmutableJWKSet<>(keys));
        return new IDTokenValidator(provider.getIssuer(), client, selector, null);
    }

    private static ProblemException unusable(Exception cause) {
        LOG.warnf("The identity provider could not be used: %s", cause);
        return ProblemException.unavailable(
                "The identity provider does not answer as it should. The orchestrator's log has the cause.");
    }
}
