//! The palette, after Okabe and Ito's colours for colour-blind readers. `static/style.css` has the same ones.

/// A colour by its role; the theme gives its value.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Tone {
    /// The background.
    Paper,
    Text,
    Muted,
    /// What was observed: points, counts.
    Blue,
    /// What explains it: lines, theory.
    Orange,
    /// What is as it should be.
    Green,
    /// What is wrong.
    Red,
    Purple,
}

/// A tone and its opacity.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Ink(pub Tone, pub f32);

impl Tone {
    pub const fn alpha(self, opacity: f32) -> Ink {
        Ink(self, opacity)
    }
}

impl From<Tone> for Ink {
    fn from(tone: Tone) -> Ink {
        Ink(tone, 1.0)
    }
}

/// How figures are drawn on this screen.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Look {
    pub dark: bool,
    /// Device pixels to one unit of a figure: the pixel ratio, enlarged for a projector.
    pub scale: f64,
}

impl Look {
    pub fn rgb(self, tone: Tone) -> [u8; 3] {
        const LIGHT: [u32; 8] = [0xffffff, 0x1b2430, 0x596575, 0x0b63b0, 0xd17a00, 0x00805d, 0xc43d0e, 0xa8508c];
        const DARK: [u32; 8] = [0x181e27, 0xe8edf3, 0x9eabbb, 0x62b6f5, 0xf0ab37, 0x3cc79c, 0xff8560, 0xe09ac6];
        let [_, r, g, b] = (if self.dark { DARK } else { LIGHT })[tone as usize].to_be_bytes();
        [r, g, b]
    }

    pub fn rgba(self, ink: Ink) -> [u8; 4] {
        let [r, g, b] = self.rgb(ink.0);
        [r, g, b, (ink.1 * 255.0) as u8]
    }
}
