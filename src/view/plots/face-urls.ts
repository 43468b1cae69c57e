import times from '@expo-google-fonts/tinos/400Regular/Tinos_400Regular.ttf?url';
import timesItalic from '@expo-google-fonts/tinos/400Regular_Italic/Tinos_400Regular_Italic.ttf?url';
import timesBold from '@expo-google-fonts/tinos/700Bold/Tinos_700Bold.ttf?url';
import timesBoldItalic from '@expo-google-fonts/tinos/700Bold_Italic/Tinos_700Bold_Italic.ttf?url';
import helvetica from '@expo-google-fonts/arimo/400Regular/Arimo_400Regular.ttf?url';
import helveticaOblique from '@expo-google-fonts/arimo/400Regular_Italic/Arimo_400Regular_Italic.ttf?url';
import helveticaBold from '@expo-google-fonts/arimo/700Bold/Arimo_700Bold.ttf?url';
import helveticaBoldOblique from '@expo-google-fonts/arimo/700Bold_Italic/Arimo_700Bold_Italic.ttf?url';
import courier from '@expo-google-fonts/cousine/400Regular/Cousine_400Regular.ttf?url';
import courierOblique from '@expo-google-fonts/cousine/400Regular_Italic/Cousine_400Regular_Italic.ttf?url';
import courierBold from '@expo-google-fonts/cousine/700Bold/Cousine_700Bold.ttf?url';
import courierBoldOblique from '@expo-google-fonts/cousine/700Bold_Italic/Cousine_700Bold_Italic.ttf?url';
import symbols from 'dejavu-fonts-ttf/ttf/DejaVuSans.ttf?url';
import type { Face } from '../../plot/text/faces';

export const FACE_URLS: Readonly<Record<Face, string>> = {
  times,
  times_italic: timesItalic,
  times_bold: timesBold,
  times_bold_italic: timesBoldItalic,
  helvetica,
  helvetica_oblique: helveticaOblique,
  helvetica_bold: helveticaBold,
  helvetica_bold_oblique: helveticaBoldOblique,
  courier,
  courier_oblique: courierOblique,
  courier_bold: courierBold,
  courier_bold_oblique: courierBoldOblique,
  symbols,
};
