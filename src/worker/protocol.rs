//! What a program and a request are. Both ends come from one build, so the messages are private.

use serde::Serialize;
use serde::de::DeserializeOwned;

/// Only an error's message reaches the page.
pub type Fallible<T> = Result<T, Box<dyn std::error::Error>>;

/// Tells the page what share of a request is done, from 0 to 1.
pub type ProgressReporter<'a> = &'a dyn Fn(f64);

/// The state of one kind of worker. Implement it with `program!`.
pub trait Program: Default + 'static {
    /// The binary, in `src/bin/`, that serves it.
    const BINARY: &str;

    /// Any one of its requests.
    type Message: Serialize + DeserializeOwned;

    /// Answers a request, and encodes the reply.
    #[cfg(feature = "worker")]
    fn dispatch(&mut self, message: Self::Message, progress: ProgressReporter)
    -> Fallible<Vec<u8>>;
}

/// Something to ask of a worker, with the type of its reply.
pub trait Request: Into<<Self::Program as Program>::Message> + 'static {
    type Program: Program;
    type Reply: Serialize + DeserializeOwned + 'static;

    /// Runs in the worker.
    fn answer(
        self,
        worker: &mut Self::Program,
        progress: ProgressReporter,
    ) -> Fallible<Self::Reply>;
}

/// Implements [`Program`] for a type, with an enum that has a variant for each of its requests.
macro_rules! program {
    ($program:ty, binary = $binary:literal, enum $message:ident { $($request:ident),+ $(,)? }) => {
        #[derive(serde::Serialize, serde::Deserialize)]
        pub enum $message {
            $($request(Box<$request>)),+
        }

        $(impl From<$request> for $message {
            fn from(request: $request) -> $message {
                $message::$request(Box::new(request))
            }
        })+

        impl $crate::worker::Program for $program {
            const BINARY: &str = $binary;
            type Message = $message;

            #[cfg(feature = "worker")]
            fn dispatch(
                &mut self,
                message: $message,
                progress: $crate::worker::ProgressReporter,
            ) -> $crate::worker::Fallible<Vec<u8>> {
                use $crate::worker::{Request, encode};
                match message {
                    $($message::$request(request) => Ok(encode(&Request::answer(*request, self, progress)?))),+
                }
            }
        }
    };
}
pub(super) use program;
