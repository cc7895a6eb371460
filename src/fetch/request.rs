//! One plain GET, without cookies or credentials.
//!
//! It follows no redirect to another host, and uses the proxy that the environment names, except
//! for a loopback address.

use std::net::IpAddr;
use std::sync::Arc;
use std::time::{Duration, Instant};

use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, utf8_percent_encode};
use ureq::http::Uri;
use ureq::tls::TlsConfig;
use ureq::{Agent, Error, Proxy};

use super::{FetchError, LONGEST_REPLY};

const ESCAPED: &AsciiSet = &NON_ALPHANUMERIC.remove(b'/').remove(b'-').remove(b'_').remove(b'.');
const MOST_REDIRECTS: usize = 3;

/// The text that the server at `address` has for an id.
pub fn get(address: &str, id: &str, time_limit: Duration) -> Result<String, FetchError> {
    let deadline = Instant::now() + time_limit;
    let server: Uri = address.parse().map_err(|_| FetchError::Address)?;
    let (scheme, authority) = (server.scheme_str().zip(server.authority()))
        .filter(|(scheme, it)| matches!(*scheme, "http" | "https") && !it.as_str().contains('@'))
        .ok_or(FetchError::Address)?;
    let (origin, agent) = (format!("{scheme}://{authority}"), agent(authority.host()));
    let folder = server.path().trim_end_matches('/');
    let mut path = format!("{folder}/api/puzzle/{}", utf8_percent_encode(id, ESCAPED));
    for _ in 0..=MOST_REDIRECTS {
        let time_left = deadline.saturating_duration_since(Instant::now());
        let request = agent.get(format!("{origin}{path}")).config().timeout_global(Some(time_left));
        let mut response = request.build().call()?;
        match response.status().as_u16() {
            200 => {
                let bytes = response.body_mut().with_config().limit(LONGEST_REPLY).read_to_vec()?;
                return Ok(String::from_utf8_lossy(&bytes).into());
            }
            300..400 => {
                let place = response.headers().get("location").and_then(|it| it.to_str().ok());
                let own = place.map(|place| place.strip_prefix(&origin).unwrap_or(place));
                let is_path = |path: &&str| path.starts_with('/') && !path.starts_with("//");
                path = own.filter(is_path).ok_or(FetchError::Redirect)?.into();
            }
            404 | 410 => return Err(FetchError::NotFound),
            status => return Err(FetchError::Refused { status }),
        }
    }
    Err(FetchError::Redirect)
}

fn agent(host: &str) -> Agent {
    // To a proxy, the loopback address would mean its own machine.
    let number = host.trim_matches(['[', ']']).parse::<IpAddr>();
    let is_local =
        host.eq_ignore_ascii_case("localhost") || number.is_ok_and(|it| it.is_loopback());
    // It lacks post-quantum key exchange, which a public puzzle does not need. The provider that has
    // it takes far longer to build.
    #[allow(deprecated)]
    let ciphers = Arc::new(rustls::crypto::ring::default_provider());
    Agent::config_builder()
        .proxy(if is_local { None } else { Proxy::try_from_env() })
        .tls_config(TlsConfig::builder().unversioned_rustls_crypto_provider(ciphers).build())
        .user_agent(concat!("ninefold/", env!("CARGO_PKG_VERSION")))
        .max_redirects(0)
        .http_status_as_error(false)
        .build()
        .into()
}

impl From<Error> for FetchError {
    fn from(error: Error) -> Self {
        let plain = |text: String| text.replace(char::is_control, " ");
        match error {
            Error::Timeout(_) => Self::Slow,
            Error::BodyExceedsLimit(_) => Self::TooLarge,
            Error::Protocol(_) | Error::LargeResponseHeader(..) => Self::NoPuzzle,
            Error::Io(error) => Self::Unreachable { detail: plain(error.to_string()) },
            error => Self::Unreachable { detail: plain(error.to_string()) },
        }
    }
}

#[cfg(test)]
mod tests {
    use std::net::TcpListener;

    use super::*;

    #[test]
    fn a_server_that_never_answers_is_given_up() {
        let silent = TcpListener::bind("127.0.0.1:0").unwrap();
        let address = format!("http://{}", silent.local_addr().unwrap());
        assert!(matches!(get(&address, "id", Duration::from_millis(50)), Err(FetchError::Slow)));
    }
}
