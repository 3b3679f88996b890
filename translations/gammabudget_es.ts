<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="es" sourcelanguage="en">
<context>
    <name>gb</name>
    <message>
        <source>&quot;%1&quot; as %2</source>
        <translation>«%1» como %2</translation>
    </message>
    <message>
        <source>&quot;%1&quot; can&apos;t be read; write a plain number, or one in V, A, Ω, W, Hz, s, m, K, dBm, dB, % or °. For any other unit, type the number alone</source>
        <translation>«%1» no se puede leer; escriba un número simple, o uno en V, A, Ω, W, Hz, s, m, K, dBm, dB, % o °. Para cualquier otra unidad, escriba solo el número</translation>
    </message>
    <message>
        <source>&quot;%1&quot; can&apos;t be read; write it like %2</source>
        <translation>«%1» no se puede leer; escríbalo como %2</translation>
    </message>
    <message>
        <source>&quot;%1&quot; can&apos;t be: a VSWR is 1 or more</source>
        <translation>«%1» no es posible: una ROE es 1 o más</translation>
    </message>
    <message>
        <source>&quot;%1&quot; chosen as %2</source>
        <translation>«%1» elegida como %2</translation>
    </message>
    <message>
        <source>&quot;%1&quot; contradicts an earlier word of the option line</source>
        <translation>«%1» contradice una palabra anterior de la línea de opciones</translation>
    </message>
    <message>
        <source>&quot;%1&quot; does not hold losses, which are positive and in dB. If these are power readings, cancel, and choose &quot;Two power readings&quot; first.</source>
        <translation>«%1» no contiene pérdidas, que son positivas y están en dB. Si son lecturas de potencia, cancele y elija primero «Dos lecturas de potencia».</translation>
    </message>
    <message>
        <source>&quot;%1&quot; gives an impedance other than 50 Ω. The table is not renormalised, so check that the job has the same impedance.</source>
        <translation>«%1» indica una impedancia distinta de 50 Ω. La tabla no se renormaliza, así que verifique que el trabajo tenga la misma impedancia.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has a meaning of its own, so give the input another name</source>
        <translation>«%1» tiene un significado propio; use otro nombre para la entrada</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has a meaning of its own, so give the result another name</source>
        <translation>«%1» tiene un significado propio; use otro nombre para el resultado</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has changes that are not saved.</source>
        <translation>«%1» tiene cambios sin guardar.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has no meaning in the option line, which looks like: # GHz S MA R 50</source>
        <translation>«%1» no tiene significado en la línea de opciones, que es como esta: # GHz S MA R 50</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has no such figure; it has: %2</source>
        <translation>«%1» no tiene ese dato; tiene: %2</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has the wrong unit for this uncertainty; write it like %2</source>
        <translation>«%1» tiene una unidad incorrecta para esta incertidumbre; escríbala como %2</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has the wrong unit; this field takes something like %2</source>
        <translation>«%1» tiene una unidad incorrecta; este campo admite algo como %2</translation>
    </message>
    <message>
        <source>&quot;%1&quot; holds for all of them.</source>
        <translation>«%1» vale para todas.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; in column %2 (%3) could have a decimal comma or a thousands comma, and nothing else in the file says which</source>
        <translation>«%1», en la columna %2 (%3), podría tener una coma decimal o de miles, y nada más en el archivo indica cuál</translation>
    </message>
    <message>
        <source>&quot;%1&quot; in column %2 (%3) is not a number</source>
        <translation>«%1», en la columna %2 (%3), no es un número</translation>
    </message>
    <message>
        <source>&quot;%1&quot; in column %2 has a footnote&apos;s mark, which is no part of the number. The footnote is not in the file.</source>
        <translation>«%1», en la columna %2, tiene una llamada de nota al pie, que no forma parte del número. La nota no está en el archivo.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; in column %2 is not a number</source>
        <translation>«%1», en la columna %2, no es un número</translation>
    </message>
    <message>
        <source>&quot;%1&quot; in column %2 is used as it stands, but has the footnote &quot;%3&quot;. Check that it holds for this job.</source>
        <translation>«%1», en la columna %2, se usa tal como está, pero tiene la nota al pie «%3». Verifique que sea válido para este trabajo.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; in its heading is not understood</source>
        <translation>no se entiende «%1» en su encabezado</translation>
    </message>
    <message>
        <source>&quot;%1&quot; in its heading may make it another quantity</source>
        <translation>«%1» en su encabezado puede indicar que es otra magnitud</translation>
    </message>
    <message>
        <source>&quot;%1&quot; in line %2 has a unit that does not fit</source>
        <translation>«%1», en la línea %2, tiene una unidad que no corresponde</translation>
    </message>
    <message>
        <source>&quot;%1&quot; in line %2 is a bound, and no value</source>
        <translation>«%1», en la línea %2, es una cota y no un valor</translation>
    </message>
    <message>
        <source>&quot;%1&quot; in line %2 is as large as the attenuation, so it may be its maximum and no ± limit</source>
        <translation>«%1», en la línea %2, es tan grande como la atenuación, así que puede ser su máximo y no un límite ±</translation>
    </message>
    <message>
        <source>&quot;%1&quot; in line %2 is below 1, which no VSWR is</source>
        <translation>«%1», en la línea %2, es menor que 1, y ninguna ROE lo es</translation>
    </message>
    <message>
        <source>&quot;%1&quot; in line %2 is below the frequency before it, so its point may group thousands</source>
        <translation>«%1», en la línea %2, es menor que la frecuencia anterior, así que su punto puede ser un separador de miles</translation>
    </message>
    <message>
        <source>&quot;%1&quot; in line %2 is negative</source>
        <translation>«%1», en la línea %2, es negativo</translation>
    </message>
    <message>
        <source>&quot;%1&quot; in line %2 is no plausible frequency for its unit</source>
        <translation>«%1», en la línea %2, no es una frecuencia plausible para su unidad</translation>
    </message>
    <message>
        <source>&quot;%1&quot; in line %2 is not a coverage factor</source>
        <translation>«%1», en la línea %2, no es un factor de cobertura</translation>
    </message>
    <message>
        <source>&quot;%1&quot; in line %2 is not between 0 and 1, so it may be a VSWR or in dB</source>
        <translation>«%1», en la línea %2, no está entre 0 y 1, así que puede ser una ROE o estar en dB</translation>
    </message>
    <message>
        <source>&quot;%1&quot; in line %2 is not plausible for its unit</source>
        <translation>«%1», en la línea %2, no es plausible para su unidad</translation>
    </message>
    <message>
        <source>&quot;%1&quot; in line %2 is not plausible in dB</source>
        <translation>«%1», en la línea %2, no es plausible en dB</translation>
    </message>
    <message>
        <source>&quot;%1&quot; in line %2 is too large</source>
        <translation>«%1», en la línea %2, es demasiado grande</translation>
    </message>
    <message>
        <source>&quot;%1&quot; in line %2 is too large for its unit</source>
        <translation>«%1», en la línea %2, es demasiado grande para su unidad</translation>
    </message>
    <message>
        <source>&quot;%1&quot; in line %2 is too small for its unit</source>
        <translation>«%1», en la línea %2, es demasiado pequeño para su unidad</translation>
    </message>
    <message>
        <source>&quot;%1&quot; in line %2 is very large for a VSWR</source>
        <translation>«%1», en la línea %2, es muy grande para una ROE</translation>
    </message>
    <message>
        <source>&quot;%1&quot; in line %2 starts the frequencies anew, as another table or another unit would</source>
        <translation>«%1», en la línea %2, reinicia las frecuencias, como lo haría otra tabla u otra unidad</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is ambiguous: its comma could be a decimal or a thousands comma; write it with a point, or without the comma</source>
        <translation>«%1» es ambiguo: su coma podría ser decimal o de miles; escríbalo con punto, o sin la coma</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is an expanded uncertainty, and this table takes a standard one. Cancel, and choose &quot;Expanded U, with k&quot; first.</source>
        <translation>«%1» es una incertidumbre expandida, y esta tabla pide una estándar. Cancele y elija primero «U expandida, con k».</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is from before this certificate.</source>
        <translation>El dato «%1» es anterior a este certificado.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is from certificate %2.</source>
        <translation>El dato «%1» procede del certificado %2.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is given separately for %2.</source>
        <translation>«%1» se indica por separado para %2.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is in a unit that this table can&apos;t follow. Use Import certificate, or paste plain figures.</source>
        <translation>«%1» está en una unidad que esta tabla no admite. Use Importar certificado, o pegue valores simples.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no band of frequencies, as those of the other rows are</source>
        <translation>«%1» no es una banda de frecuencias, como sí lo son las de las demás filas</translation>
    </message>
    <message numerus="yes">
        <source>&quot;%1&quot; is no column of a %n-port</source>
        <translation>
            <numerusform>«%1» no es una columna de una red de %n puerto</numerusform>
            <numerusform>«%1» no es una columna de una red de %n puertos</numerusform>
        </translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no number</source>
        <translation>«%1» no es un número</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a number</source>
        <translation>«%1» no es un número</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not in the unit of the value, nor in % or dB</source>
        <translation>«%1» no está en la unidad del valor, ni en % o dB</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not one of: %2</source>
        <translation>«%1» no es uno de estos: %2</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not understood</source>
        <translation>no se entiende «%1»</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is of the kind %2, and can&apos;t be the %3</source>
        <translation>«%1» es del tipo «%2», y no puede usarse como «%3»</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is read as %2, but the job has decimal commas, so its point may group thousands. Write each such frequency without the point, or without its last zeros.</source>
        <translation>«%1» se lee como %2, pero el trabajo tiene comas decimales, por lo que su punto podría separar miles. Escriba esas frecuencias sin el punto, o sin sus últimos ceros.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is too large to be an uncertainty</source>
        <translation>«%1» es demasiado grande para ser una incertidumbre</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is unsure: %2.</source>
        <translation>La columna «%1» es dudosa: %2.</translation>
    </message>
    <message>
        <source>&quot;%1&quot;: %2</source>
        <translation>«%1»: %2</translation>
    </message>
    <message>
        <source>&quot;equivalent&quot; in its heading is understood only of an output&apos;s reflection</source>
        <translation>«equivalente» en su encabezado solo se entiende para la reflexión de una salida</translation>
    </message>
    <message>
        <source>&quot;from&quot; or &quot;to&quot; in its heading is not understood</source>
        <translation>no se entiende «desde» o «hasta» en su encabezado</translation>
    </message>
    <message>
        <source>% of the value</source>
        <translation>% del valor</translation>
    </message>
    <message>
        <source>% points</source>
        <translation>p.&#xa0;p.</translation>
    </message>
    <message>
        <source>%1 % to %2 %, or %3 dB to %4 dB</source>
        <translation>%1 % a %2 %, o %3 dB a %4 dB</translation>
    </message>
    <message>
        <source>%1 % ± %2 points</source>
        <translation>%1 % ± %2 puntos</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>%1 (OVERDUE)</source>
        <translation>%1 (VENCIDO)</translation>
    </message>
    <message>
        <source>%1 (given)</source>
        <translation>%1 (con datos)</translation>
    </message>
    <message>
        <source>%1 (in use)</source>
        <translation>%1 (en uso)</translation>
    </message>
    <message>
        <source>%1 (limit ±%2)</source>
        <translation>%1 (límite ±%2)</translation>
    </message>
    <message>
        <source>%1 (limit)</source>
        <translation>%1 (límite)</translation>
    </message>
    <message>
        <source>%1 (the first %2 of %3 rows)</source>
        <translation>%1 (las primeras %2 de %3 filas)</translation>
    </message>
    <message>
        <source>%1 It applies at %2.</source>
        <translation>%1 Se aplica en %2.</translation>
    </message>
    <message>
        <source>%1 The reason given: %2</source>
        <translation>%1 Motivo indicado: %2</translation>
    </message>
    <message>
        <source>%1 acts through a curve more than through a slope, as an angle does at cos 0, so u leaves out most of its effect. Only the Monte Carlo interval holds it, so that is the one to report.</source>
        <translation>%1 actúa más por la curvatura que por la pendiente, como un ángulo en cos 0, por lo que u omite la mayor parte de su efecto. Solo el intervalo de Monte Carlo lo incluye, así que es el que debe informarse.</translation>
    </message>
    <message>
        <source>%1 adds 30, which turns dBW into dBm, but the logarithm is not of a power in watts. Write 10*log10(P) + 30, or divide P by 1 mW and add nothing.</source>
        <translation>%1 suma 30, lo que convierte dBW en dBm, pero el logaritmo no es de una potencia en watts. Escriba 10*log10(P) + 30, o divida P por 1 mW y no sume nada.</translation>
    </message>
    <message>
        <source>%1 and %2</source>
        <comment>two figures</comment>
        <translation>%1 y %2</translation>
    </message>
    <message>
        <source>%1 are real numbers, so as reflections their phases count as known to be 0. If the phases are not known, make them complex.</source>
        <translation>%1 son números reales, por lo que, como reflexiones, sus fases se toman como conocidas e iguales a 0. Si se desconocen las fases, defínalos como complejos.</translation>
    </message>
    <message>
        <source>%1 as a plain ratio is not plausible; if this is a percentage, write % after it</source>
        <translation>%1 no es plausible como razón simple; si es un porcentaje, escriba % a continuación</translation>
    </message>
    <message>
        <source>%1 at %2</source>
        <translation>%1 en %2</translation>
    </message>
    <message>
        <source>%1 at %2 is still as it was in %3.</source>
        <translation>%1 en %2: sigue igual que en un trabajo anterior (%3).</translation>
    </message>
    <message>
        <source>%1 at %2 of %3 points</source>
        <translation>%1 en %2 de %3 puntos</translation>
    </message>
    <message>
        <source>%1 at %2 points</source>
        <translation>%1 en %2 puntos</translation>
    </message>
    <message>
        <source>%1 at each frequency</source>
        <translation>%1 en cada frecuencia</translation>
    </message>
    <message>
        <source>%1 at percentile %2</source>
        <translation>%1 en el percentil %2</translation>
    </message>
    <message>
        <source>%1 can&apos;t be a frequency</source>
        <translation>%1 no puede ser una frecuencia</translation>
    </message>
    <message>
        <source>%1 can&apos;t be a frequency; does the file have the number of ports that it claims?</source>
        <translation>%1 no puede ser una frecuencia; ¿tiene el archivo el número de puertos que declara?</translation>
    </message>
    <message>
        <source>%1 can&apos;t be an uncertainty</source>
        <translation>%1 no puede ser una incertidumbre</translation>
    </message>
    <message>
        <source>%1 change</source>
        <comment>two or more decisions</comment>
        <translation>Cambian %1</translation>
    </message>
    <message>
        <source>%1 does not say which S-parameter it holds. It is taken for a reflection; check that it is one.</source>
        <translation>%1 no dice qué parámetro S contiene. Se toma como una reflexión; verifique que lo sea.</translation>
    </message>
    <message>
        <source>%1 from nominal</source>
        <translation>%1 respecto del nominal</translation>
    </message>
    <message>
        <source>%1 gives no uncertainty of %2, so its values count as exact.</source>
        <translation>%1 no indica la incertidumbre de %2, así que sus valores se consideran exactos.</translation>
    </message>
    <message>
        <source>%1 gives no uncertainty of the attenuation, so its values count as exact.</source>
        <translation>%1 no indica la incertidumbre de la atenuación, así que sus valores se consideran exactos.</translation>
    </message>
    <message>
        <source>%1 gives no uncertainty of the cal factor, so its values count as exact.</source>
        <translation>%1 no indica la incertidumbre del factor de calibración, así que sus valores se consideran exactos.</translation>
    </message>
    <message>
        <source>%1 gives no uncertainty of the efficiency, so its values count as exact.</source>
        <translation>%1 no indica la incertidumbre de la eficiencia, así que sus valores se consideran exactos.</translation>
    </message>
    <message>
        <source>%1 gives no uncertainty of the phase of %2, so its values count as exact.</source>
        <translation>%1 no indica la incertidumbre de la fase de %2, así que sus valores se consideran exactos.</translation>
    </message>
    <message>
        <source>%1 gives no uncertainty of the phase of the reflection, so its values count as exact.</source>
        <translation>%1 no indica la incertidumbre de la fase de la reflexión, así que sus valores se consideran exactos.</translation>
    </message>
    <message>
        <source>%1 gives no uncertainty of the reflection, so its values count as exact.</source>
        <translation>%1 no indica la incertidumbre de la reflexión, así que sus valores se consideran exactos.</translation>
    </message>
    <message>
        <source>%1 gives the transmission once, as S12. It is taken for S21 too.</source>
        <translation>%1 da la transmisión una sola vez, como S12. Se toma también como S21.</translation>
    </message>
    <message numerus="yes">
        <source>%1 has %n point(s) from %2 to %3</source>
        <translation>
            <numerusform>%1 tiene %n punto de %2 a %3</numerusform>
            <numerusform>%1 tiene %n puntos de %2 a %3</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 has a reflection above 1; is its format right?</source>
        <translation>%1 tiene una reflexión mayor que 1; ¿es correcto su formato?</translation>
    </message>
    <message>
        <source>%1 has a row at %2, where every other setting has another frequency. Check it.</source>
        <translation>%1: tiene una fila a %2, donde todas las demás posiciones tienen otra frecuencia. Verifíquela.</translation>
    </message>
    <message>
        <source>%1 has a value and no uncertainty, so it only moves the result. If it is an uncertainty, give it as a limit.</source>
        <translation>%1: tiene un valor pero no una incertidumbre, por lo que solo desplaza el resultado. Si es una incertidumbre, indíquela como límite.</translation>
    </message>
    <message>
        <source>%1 has a value that can&apos;t be a measurement</source>
        <translation>%1 tiene un valor que no puede ser una medición</translation>
    </message>
    <message>
        <source>%1 has an equation already; give this one another name</source>
        <translation>%1 ya tiene una ecuación; use otro nombre para esta</translation>
    </message>
    <message>
        <source>%1 has an uncertainty given, so that in %2 is not used.</source>
        <translation>Se indicó una incertidumbre para %1, así que no se usa la de %2.</translation>
    </message>
    <message>
        <source>%1 has an uncertainty in some rows and none in others, where it counts as exact. Enter it in every row, as 0 if there is none.</source>
        <translation>%1 tiene incertidumbre en algunas filas y no en otras, donde se considera exacto. Ingrésela en todas las filas, como 0 si no la hay.</translation>
    </message>
    <message>
        <source>%1 has approved it already, as worksheet %2</source>
        <translation>%1 ya lo aprobó, como hoja de trabajo %2</translation>
    </message>
    <message>
        <source>%1 has more than two ports</source>
        <translation>%1 tiene más de dos puertos</translation>
    </message>
    <message>
        <source>%1 has no END after its data, so it may be cut short. Check its last row, or save it again.</source>
        <translation>%1 no tiene END después de sus datos, así que puede estar truncado. Verifique su última fila, o guárdelo de nuevo.</translation>
    </message>
    <message>
        <source>%1 has no S21 at %2, so it was not measured; the Direct Method needs two-port sweeps, or else choose to measure S11</source>
        <translation>%1 no tiene S21 a %2, es decir que no se midió; el método directo necesita barridos de dos puertos, o bien elija medir S11</translation>
    </message>
    <message>
        <source>%1 has no finite value at %2 with these inputs; look for a total reflection or a zero transmission</source>
        <translation>%1 no tiene un valor finito en %2 con estas entradas; busque una reflexión total o una transmisión nula</translation>
    </message>
    <message>
        <source>%1 has no finite value with these inputs; look for a total reflection or a zero transmission</source>
        <translation>%1 no tiene un valor finito con estas entradas; busque una reflexión total o una transmisión nula</translation>
    </message>
    <message>
        <source>%1 has no finite value, and is left out.</source>
        <translation>%1: no tiene un valor finito, y se omite.</translation>
    </message>
    <message>
        <source>%1 has no point at %2, and readings are never interpolated; the sweeps must share the job&apos;s frequency grid</source>
        <translation>%1 no tiene un punto a %2, y las lecturas nunca se interpolan; los barridos deben tener las frecuencias del trabajo</translation>
    </message>
    <message>
        <source>%1 has no row at this frequency, and is interpolated between two that differ. Give it a row here, or enter it in bands.</source>
        <translation>%1: no tiene una fila a esta frecuencia, y se interpola entre dos que difieren. Agregue aquí una fila, o ingrese los valores por bandas.</translation>
    </message>
    <message>
        <source>%1 has no uncertainty of %3 at %2; the largest of that column is used.</source>
        <translation>%1 no tiene incertidumbre de %3 a %2; se usa la mayor de esa columna.</translation>
    </message>
    <message>
        <source>%1 has no uncertainty of the attenuation at %2; the largest of that column is used.</source>
        <translation>%1 no tiene incertidumbre de la atenuación a %2; se usa la mayor de esa columna.</translation>
    </message>
    <message>
        <source>%1 has no uncertainty of the cal factor at %2; the largest of that column is used.</source>
        <translation>%1 no tiene incertidumbre del factor de calibración a %2; se usa la mayor de esa columna.</translation>
    </message>
    <message>
        <source>%1 has no uncertainty of the efficiency at %2; the largest of that column is used.</source>
        <translation>%1 no tiene incertidumbre de la eficiencia a %2; se usa la mayor de esa columna.</translation>
    </message>
    <message>
        <source>%1 has no uncertainty of the phase of %3 at %2; the largest of that column is used.</source>
        <translation>%1 no tiene incertidumbre de la fase de %3 a %2; se usa la mayor de esa columna.</translation>
    </message>
    <message>
        <source>%1 has no uncertainty of the phase of the reflection at %2; the largest of that column is used.</source>
        <translation>%1 no tiene incertidumbre de la fase de la reflexión a %2; se usa la mayor de esa columna.</translation>
    </message>
    <message>
        <source>%1 has no uncertainty of the reflection at %2; the largest of that column is used.</source>
        <translation>%1 no tiene incertidumbre de la reflexión a %2; se usa la mayor de esa columna.</translation>
    </message>
    <message>
        <source>%1 has no unit, and its equation gives it in W.</source>
        <translation>%1 no tiene unidad, y su ecuación lo da en W.</translation>
    </message>
    <message>
        <source>%1 has no unit, so it enters as the number %2. If it is a percentage, write % after it.</source>
        <translation>%1: no tiene unidad, por lo que entra como el número %2. Si es un porcentaje, escriba % a continuación.</translation>
    </message>
    <message>
        <source>%1 has no unit, so it is read in watts. If it is a level, write dBm after it.</source>
        <translation>%1: no tiene unidad, por lo que se interpreta en watts. Si es un nivel, agregue dBm a continuación.</translation>
    </message>
    <message>
        <source>%1 has no unit, so it is read in watts. Was it meant in dBm or mW? Write the unit after it.</source>
        <translation>%1: no tiene unidad, por lo que se interpreta en watts. ¿Debía ser en dBm o mW? Escriba la unidad a continuación.</translation>
    </message>
    <message>
        <source>%1 has no value, or lacks it in some rows, so 100 % is taken and the result is off by the difference. Enter its value.</source>
        <translation>%1: no tiene valor, o le falta en algunas filas, por lo que se toma 100 % y el resultado queda errado en la diferencia. Ingrese su valor.</translation>
    </message>
    <message>
        <source>%1 has no value, so %2 is taken, but the equations use it as a factor. Enter its value.</source>
        <translation>%1 no tiene valor, por lo que se toma %2, pero las ecuaciones lo usan como factor. Ingrese su valor.</translation>
    </message>
    <message>
        <source>%1 has no value, so %2 is taken, which is right only for a factor. Enter its value: 1 for a factor, 0 % for d in x*(1 + d), or 0 and a unit for a term that is added, with its uncertainty in that unit.</source>
        <translation>%1 no tiene valor, por lo que se toma %2, lo que solo es correcto para un factor. Ingrese su valor: 1 para un factor, 0 % para d en x*(1 + d), o 0 y una unidad para un término que se suma, con su incertidumbre en esa unidad.</translation>
    </message>
    <message>
        <source>%1 has one value, which is used at every frequency of the sweep. Enter it for each frequency, as Frequency points.</source>
        <translation>%1: tiene un solo valor, que se usa en todas las frecuencias del barrido. Ingréselo para cada frecuencia, con la opción «Por frecuencia».</translation>
    </message>
    <message numerus="yes">
        <source>%1 has only %n port(s); a splitter needs three</source>
        <translation>
            <numerusform>%1 solo tiene %n puerto; un divisor necesita tres</numerusform>
            <numerusform>%1 solo tiene %n puertos; un divisor necesita tres</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 has returned it already</source>
        <translation>%1 ya lo devolvió</translation>
    </message>
    <message>
        <source>%1 has several uncertainty columns, and no heading says which is the expanded one</source>
        <translation>%1 tiene varias columnas de incertidumbre, y ningún encabezado dice cuál es la expandida</translation>
    </message>
    <message>
        <source>%1 has the format %2, and RI, MAGANGLE or DBANGLE is needed</source>
        <translation>%1 tiene el formato %2, y se necesita RI, MAGANGLE o DBANGLE</translation>
    </message>
    <message>
        <source>%1 has the very same measured figures as %2, so one of them was given the other&apos;s file or table. Give each its own.</source>
        <translation>%1 tiene exactamente los mismos valores medidos que %2, por lo que uno recibió el archivo o la tabla del otro. Asigne a cada uno sus propios datos.</translation>
    </message>
    <message>
        <source>%1 has the very same readings as %2. Check that one column was not copied into the other.</source>
        <translation>%1 tiene exactamente las mismas lecturas que %2. Compruebe que no se haya copiado una columna en la otra.</translation>
    </message>
    <message>
        <source>%1 has too few points for its phase to be followed between them, so only its magnitude is used there. Measure it on a finer grid to correct the mismatch.</source>
        <translation>%1: tiene muy pocos puntos para seguir su fase entre ellos, por lo que allí solo se usa el módulo. Mida con puntos más próximos para corregir la desadaptación.</translation>
    </message>
    <message>
        <source>%1 holds a transmission, S21, and no reflection.</source>
        <translation>%1 contiene una transmisión, S21, y ninguna reflexión.</translation>
    </message>
    <message>
        <source>%1 holds only %2; the other parameters were not measured.</source>
        <translation>%1 contiene solo %2; los demás parámetros no se midieron.</translation>
    </message>
    <message>
        <source>%1 holds the same numbers as another sweep of its standard, so the scatter is understated. Each sweep needs a new connection.</source>
        <translation>%1 contiene los mismos números que otro barrido de su patrón, por lo que la dispersión queda subestimada. Cada barrido necesita una conexión nueva.</translation>
    </message>
    <message>
        <source>%1 is a function, so ( is expected after it</source>
        <translation>%1 es una función, así que se espera ( a continuación</translation>
    </message>
    <message>
        <source>%1 is a mixed-mode parameter, and single-ended ones are needed</source>
        <translation>%1 es un parámetro de modo mixto, y se necesitan los no balanceados (single-ended)</translation>
    </message>
    <message>
        <source>%1 is an exact offset, which is taken off the reading. If it is an uncertainty, give it as a limit.</source>
        <translation>%1: es un error exacto, que se resta de la lectura. Si es una incertidumbre, indíquela como límite.</translation>
    </message>
    <message>
        <source>%1 is below 20 %. Check that this is its value, and not its uncertainty.</source>
        <translation>%1: es menor que 20 %. Verifique que sea su valor, y no su incertidumbre.</translation>
    </message>
    <message>
        <source>%1 is entered anew.</source>
        <translation>%1: se ingresó de nuevo.</translation>
    </message>
    <message>
        <source>%1 is exact.</source>
        <translation>%1 es exacto.</translation>
    </message>
    <message>
        <source>%1 is exactly 0, or VSWR 1, so its mismatch is left out of U. No real port is perfect: enter the data sheet&apos;s maximum, or a measured value with its uncertainty.</source>
        <translation>%1 es exactamente 0, o ROE 1, por lo que su desadaptación queda fuera de U. Ningún puerto real es perfecto: introduzca el máximo de la hoja de datos o un valor medido con su incertidumbre.</translation>
    </message>
    <message>
        <source>%1 is given without an uncertainty, so it counts as exact. Enter its uncertainty.</source>
        <translation>%1: se indica sin incertidumbre, por lo que se toma como un valor exacto. Ingrese su incertidumbre.</translation>
    </message>
    <message>
        <source>%1 is given without an uncertainty, so its values count as exact.</source>
        <translation>%1 se indica sin incertidumbre, por lo que sus valores se toman como exactos.</translation>
    </message>
    <message>
        <source>%1 is given, so that of %2 is not used.</source>
        <translation>Se indicó %1, así que no se usa el dato de %2.</translation>
    </message>
    <message>
        <source>%1 is given, so the uncertainty in %2 is not used.</source>
        <translation>Se indica %1, por lo que no se usa la incertidumbre de %2.</translation>
    </message>
    <message>
        <source>%1 is in dB and enters as that number, but is raised to a power as a ratio would be. Turn it into a ratio first: 10^(A/10) for a power, and 10^(A/20) for a voltage.</source>
        <translation>%1 está en dB y entra como ese número, pero se eleva a un exponente como si fuera una relación. Conviértalo antes en una relación: 10^(A/10) para una potencia y 10^(A/20) para una tensión.</translation>
    </message>
    <message>
        <source>%1 is in none of its bands, which run from %2 to %3; nothing is extrapolated</source>
        <translation>%1 no está en ninguna de sus bandas, que van de %2 a %3; no se extrapola nada</translation>
    </message>
    <message>
        <source>%1 is interpolated across 500 MHz or more. Whole turns of phase could hide there, and make the correction wrong. Measure it at this frequency, or use its magnitude only.</source>
        <translation>%1: se interpola en un tramo de 500 MHz o más. Allí podrían ocultarse vueltas enteras de fase, que falsearían la corrección. Mida a esta frecuencia, o use solo el módulo.</translation>
    </message>
    <message>
        <source>%1 is interpolated between points that differ by more than four times its standard uncertainty, and the error of that is not in the budget. Measure at a certified frequency, or add a further row for it.</source>
        <translation>%1: se interpola entre puntos que difieren en más de cuatro veces su incertidumbre estándar, y ese error no está en el presupuesto. Mida a una frecuencia certificada, o agregue una fila adicional para ese error.</translation>
    </message>
    <message>
        <source>%1 is labelled %2, but its equation does not turn the ratio into decibels. Write 10*log10(…) for powers, and 20*log10(…) for voltages.</source>
        <translation>%1 tiene la unidad %2, pero su ecuación no convierte el cociente en decibeles. Escriba 10*log10(…) para potencias y 20*log10(…) para tensiones.</translation>
    </message>
    <message>
        <source>%1 is labelled %2, but its equation gives it in %3.</source>
        <translation>El resultado %1 se declara en %2, pero su ecuación lo da en %3.</translation>
    </message>
    <message>
        <source>%1 is labelled %2, but nothing in the equations converts it. The inputs enter in base units: dBm as watts, % as a ratio, ° as radians, and with no prefix. Give %1 the base unit, or convert it in its equation, as in 1000*(…) for a milli unit, 100*(…) for %, and 10*log10(…) + 30 for dBm.</source>
        <translation>%1 lleva la unidad %2, pero nada en las ecuaciones lo convierte. Las entradas se toman en unidades base: dBm como watts, % como razón, ° como radianes, y sin prefijo. Asigne a %1 la unidad base, o conviértalo en su ecuación: 1000*(…) para el prefijo mili, 100*(…) para % y 10*log10(…) + 30 para dBm.</translation>
    </message>
    <message>
        <source>%1 is labelled %2, but the inputs enter with no prefix. Divide by the level&apos;s reference inside the logarithm, as in 20*log10(V/1e-6) for dBµV.</source>
        <translation>%1 está rotulado en %2, pero las entradas entran sin prefijo. Divida por la referencia del nivel dentro del logaritmo, como en 20*log10(V/1e-6) para dBµV.</translation>
    </message>
    <message>
        <source>%1 is labelled %2, but the numbers in its equation convert it to another prefix. The inputs enter in %3.</source>
        <translation>El resultado %1 se declara en %2, pero los números de su ecuación lo convierten a otro prefijo. Las entradas se toman en %3.</translation>
    </message>
    <message>
        <source>%1 is labelled %2, but the numbers in its equation refer it to another level. The inputs enter in volts and watts, so dBµV is 20*log10(V) + 120, or in 50 Ω, 10*log10(P) + 136.99.</source>
        <translation>%1 está rotulado en %2, pero los números de su ecuación lo refieren a otro nivel. Las entradas entran en volts y watts, así que dBµV es 20*log10(V) + 120, o en 50 Ω, 10*log10(P) + 136.99.</translation>
    </message>
    <message>
        <source>%1 is labelled %2, which is not a unit that can be checked here. The inputs enter in base units: dBm as watts, % as a ratio, ° as radians, and with no prefix. Check that the equation gives %2 from those.</source>
        <translation>%1 está rotulado en %2, una unidad que aquí no se puede comprobar. Las entradas entran en unidades de base: dBm como watts, % como relación, ° como radianes, y sin prefijo. Verifique que con ellas la ecuación da %2.</translation>
    </message>
    <message>
        <source>%1 is labelled dBm, but the power enters in watts, so this is in dBW. Add 30.</source>
        <translation>El resultado %1 se declara en dBm, pero la potencia entra en watts, así que está en dBW. Sume 30.</translation>
    </message>
    <message>
        <source>%1 is listed twice</source>
        <translation>%1 figura dos veces</translation>
    </message>
    <message>
        <source>%1 is multiplied or divided by a figure in dB. Turn that into a ratio first: 10^(A/10) for a power, and 10^(A/20) for a voltage.</source>
        <translation>%1 se multiplica o se divide por un valor en dB. Conviértalo antes en una razón: 10^(A/10) para una potencia y 10^(A/20) para una tensión.</translation>
    </message>
    <message>
        <source>%1 is new.</source>
        <translation>%1: es un dato nuevo.</translation>
    </message>
    <message>
        <source>%1 is no function; for a product write %1 * (…). The functions are: %2</source>
        <translation>%1 no es una función; para un producto escriba %1 * (…). Las funciones son: %2</translation>
    </message>
    <message>
        <source>%1 is no unit of this quantity</source>
        <translation>%1 no es una unidad de esta magnitud</translation>
    </message>
    <message>
        <source>%1 is not a two-port file</source>
        <translation>%1 no es un archivo de dos puertos</translation>
    </message>
    <message>
        <source>%1 is not an image that can be read. Use PNG or JPEG.</source>
        <translation>%1 no es una imagen que se pueda leer. Use PNG o JPEG.</translation>
    </message>
    <message>
        <source>%1 is not counted. %2</source>
        <translation>%1: no se incluye. %2</translation>
    </message>
    <message>
        <source>%1 is not in Unicode, so it was read as Windows-1252. If its names look wrong, save it as UTF-8.</source>
        <translation>%1 no está en Unicode, así que se leyó como Windows-1252. Si sus nombres se ven mal, guárdelo como UTF-8.</translation>
    </message>
    <message>
        <source>%1 is not used for these settings, which have their own under Readings: %2.</source>
        <translation>%1: no se usa en estas posiciones, que tienen su propio valor en Lecturas: %2.</translation>
    </message>
    <message>
        <source>%1 is outside its data, which run from %2 to %3; nothing is extrapolated</source>
        <translation>%1 está fuera de sus datos, que van de %2 a %3; no se extrapola nada</translation>
    </message>
    <message>
        <source>%1 is past the limit of %2</source>
        <translation>%1 supera el límite de %2</translation>
    </message>
    <message>
        <source>%1 is positive in dB, so it could be a gain or a loss</source>
        <translation>%1 es positivo en dB, así que podría ser una ganancia o una pérdida</translation>
    </message>
    <message>
        <source>%1 is still as it was in %2.</source>
        <translation>%1: sigue igual que en un trabajo anterior (%2).</translation>
    </message>
    <message>
        <source>%1 is taken out.</source>
        <translation>%1: se elimina.</translation>
    </message>
    <message>
        <source>%1 is the draft of a certificate, which nobody has approved. Use the issued one.</source>
        <translation>%1 es el borrador de un certificado, que nadie ha aprobado. Use el emitido.</translation>
    </message>
    <message>
        <source>%1 is the number of the last certificate. To mend a slip in that one, use Edit.</source>
        <translation>%1 es el número del último certificado. Para corregir un error en ese, use Editar.</translation>
    </message>
    <message>
        <source>%1 is the same as for every other setting, except at %2. Check that reading.</source>
        <translation>%1: es igual que en todas las demás posiciones, salvo a %2. Verifique esa lectura.</translation>
    </message>
    <message>
        <source>%1 is unsure: %2. Mend the file, and open it again.</source>
        <translation>%1 es dudosa: %2. Corrija el archivo y ábralo de nuevo.</translation>
    </message>
    <message>
        <source>%1 is unsure: %2. Say above what it is, or choose &quot;Not used&quot;.</source>
        <translation>%1 es dudosa: %2. Indique arriba qué es, o elija «No se usa».</translation>
    </message>
    <message>
        <source>%1 is used as a ratio of amplitudes, but its uncertainty in dB is read as for a power, and so counts twice over. Give it in %: 0.1 dB is 1.16 % of an amplitude, and 2.33 % of a power.</source>
        <translation>%1 se usa como una relación de amplitudes, pero su incertidumbre en dB se lee como de una potencia, por lo que cuenta el doble. Indíquela en %: 0.1 dB es el 1.16 % de una amplitud y el 2.33 % de una potencia.</translation>
    </message>
    <message>
        <source>%1 is used before this equation gives it a value; put the equations in the order in which they are worked out, and give each result a new name</source>
        <translation>%1 se usa antes de que esta ecuación le dé un valor; ponga las ecuaciones en el orden en que se calculan y dé a cada resultado un nombre nuevo</translation>
    </message>
    <message>
        <source>%1 is worked out from the lab&apos;s own calibration, which gives its correlations; to state one instead, take the lab&apos;s own calibrations as independent</source>
        <translation>%1 se calcula a partir de una calibración propia del laboratorio, que ya da sus correlaciones; para indicar otra, tome las calibraciones propias como independientes</translation>
    </message>
    <message>
        <source>%1 is worked out, but is no result and leads to none. Make it a result, use it, or remove its equation.</source>
        <translation>%1 se calcula, pero no es un resultado ni conduce a ninguno. Defínalo como resultado, úselo o quite su ecuación.</translation>
    </message>
    <message>
        <source>%1 lacks its value in some rows, so %2 is taken there. Enter the value in every row.</source>
        <translation>A %1 le falta el valor en algunas filas, por lo que allí se toma %2. Ingrese el valor en todas las filas.</translation>
    </message>
    <message>
        <source>%1 lies more than 5 percentage points from both of its neighbours at %2. Check it against the certificate.</source>
        <translation>%1: a %2 se aparta más de 5 puntos porcentuales de sus dos vecinos. Compárelo con el certificado.</translation>
    </message>
    <message>
        <source>%1 made this correction, so someone else must approve it</source>
        <translation>%1 hizo esta corrección, así que debe aprobarla otra persona</translation>
    </message>
    <message>
        <source>%1 more up to %2</source>
        <translation>%1 más hasta %2</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <comment>a part of an S-parameter</comment>
        <translation>%1 de %2</translation>
    </message>
    <message numerus="yes">
        <source>%1 of %n profile(s) are shown.</source>
        <translation>
            <numerusform>Se muestra %1 de %n perfil.</numerusform>
            <numerusform>Se muestran %1 de %n perfiles.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 of the value</source>
        <translation>%1 del valor</translation>
    </message>
    <message>
        <source>%1 on a Smith chart, whose grey lines are of constant resistance and reactance. An ellipse is a point&apos;s uncertainty.</source>
        <translation>%1 en una carta de Smith, cuyas líneas grises son de resistencia y reactancia constantes. Una elipse es la incertidumbre de un punto.</translation>
    </message>
    <message>
        <source>%1 opens in your PDF viewer, where you can print it. If nothing opens, save the PDF instead.</source>
        <translation>%1 se abre en su visor de PDF, donde puede imprimirlo. Si no se abre nada, guarde el PDF.</translation>
    </message>
    <message>
        <source>%1 overdue</source>
        <translation>%1 vencido</translation>
    </message>
    <message>
        <source>%1 per %2 dB</source>
        <translation>%1 por cada %2 dB</translation>
    </message>
    <message>
        <source>%1 points</source>
        <translation>%1 puntos</translation>
    </message>
    <message>
        <source>%1 profile</source>
        <translation>Perfil: %1</translation>
    </message>
    <message>
        <source>%1 refers to %2 Ω, and was renormalised to %3 Ω.</source>
        <translation>%1 está referido a %2 Ω, y se renormalizó a %3 Ω.</translation>
    </message>
    <message>
        <source>%1 relative to %2</source>
        <translation>%1 respecto de %2</translation>
    </message>
    <message>
        <source>%1 scales a voltage or current, but its uncertainty in dB is read as for a power, and so counts twice over. Give it in %: 0.1 dB is 1.16 % of a voltage or current.</source>
        <translation>%1 multiplica una tensión o una corriente, pero su incertidumbre en dB se lee como la de una potencia, por lo que cuenta el doble. Indíquela en %: 0.1 dB es el 1.16 % de una tensión o una corriente.</translation>
    </message>
    <message>
        <source>%1 smaller terms</source>
        <translation>%1 términos menores</translation>
    </message>
    <message>
        <source>%1 stands twice</source>
        <translation>%1 aparece dos veces</translation>
    </message>
    <message>
        <source>%1 stands twice, with different values</source>
        <translation>%1 aparece dos veces, con valores distintos</translation>
    </message>
    <message>
        <source>%1 states no impedance, and is taken to refer to the job&apos;s %2 Ω.</source>
        <translation>%1 no indica ninguna impedancia, y se considera referido a los %2 Ω del trabajo.</translation>
    </message>
    <message>
        <source>%1 stops without its [End], so its last number may be cut short. Check it, or save the file again.</source>
        <translation>%1 termina sin su [End], así que su último número puede estar truncado. Verifíquelo, o guarde el archivo de nuevo.</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 a %2</translation>
    </message>
    <message numerus="yes">
        <source>%1 to %2 (%n point(s))</source>
        <translation>
            <numerusform>%1 a %2 (%n punto)</numerusform>
            <numerusform>%1 a %2 (%n puntos)</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 to &lt; %2</source>
        <translation>%1 a &lt; %2</translation>
    </message>
    <message>
        <source>%1 together, with what they share counted once</source>
        <translation>%1 en conjunto, con lo que comparten contado una sola vez</translation>
    </message>
    <message>
        <source>%1 trials</source>
        <translation>%1 ensayos</translation>
    </message>
    <message>
        <source>%1 trials are too few to find the ends of this interval. Run %2 or more.</source>
        <translation>%1 ensayos no bastan para hallar los extremos de este intervalo. Ejecute %2 o más.</translation>
    </message>
    <message>
        <source>%1 was %2, and is %3.</source>
        <translation>%1: antes %2; ahora %3.</translation>
    </message>
    <message>
        <source>%1 was not calibrated at this frequency. &quot;%2&quot; is interpolated, and counts as independent of the instruments that calibrated it.</source>
        <translation>%1 no se calibró a esta frecuencia. «%2» se interpola, y se toma como independiente de los instrumentos con que se calibró.</translation>
    </message>
    <message>
        <source>%1 was not written, because another program, such as Excel, has it open. Close it there and try again, or choose another name. The earlier file is unchanged.</source>
        <translation>No se escribió %1 porque otro programa, como Excel, lo tiene abierto. Ciérrelo allí e inténtelo de nuevo, o elija otro nombre. El archivo anterior no ha cambiado.</translation>
    </message>
    <message>
        <source>%1 was not written: %2. Any earlier file of that name is unchanged.</source>
        <translation>No se escribió %1: %2. Si había un archivo con ese nombre, no se modificó.</translation>
    </message>
    <message>
        <source>%1 was not written: on Windows, a file&apos;s name can&apos;t hold any of : * ? &quot; &lt; &gt; |</source>
        <translation>No se escribió %1: en Windows, el nombre de un archivo no puede contener ninguno de : * ? &quot; &lt; &gt; |</translation>
    </message>
    <message>
        <source>%1 was not written: there is no folder %2.</source>
        <translation>No se escribió %1: no existe la carpeta %2.</translation>
    </message>
    <message>
        <source>%1 › Frequency in row %2</source>
        <translation>%1 › Frecuencia de la fila %2</translation>
    </message>
    <message>
        <source>%1 → %2</source>
        <translation>%1 → %2</translation>
    </message>
    <message>
        <source>%1 ∠ %2°, u = %3 and %4°</source>
        <translation>%1 ∠ %2°, u = %3 y %4°</translation>
    </message>
    <message>
        <source>%1, %2</source>
        <translation>%1, %2</translation>
    </message>
    <message>
        <source>%1, %2 terms</source>
        <translation>%1, %2 términos</translation>
    </message>
    <message>
        <source>%1, %2, with bars of ±%3.</source>
        <translation>%1, %2, con barras de ±%3.</translation>
    </message>
    <message>
        <source>%1, %2: how likely each value is. The brackets mark ±u, ±U and the worst case.</source>
        <translation>%1, %2: cuán probable es cada valor. Los corchetes marcan ±u, ±U y el peor caso.</translation>
    </message>
    <message>
        <source>%1, %2: was %3, is now %4</source>
        <translation>%1, %2: antes %3; ahora %4</translation>
    </message>
    <message numerus="yes">
        <source>%1, %n repeat(s)</source>
        <translation>
            <numerusform>%1, %n repetición</numerusform>
            <numerusform>%1, %n repeticiones</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1, %n-port, reference %2 Ω</source>
        <translation>
            <numerusform>%1, de %n puerto, referencia %2 Ω</numerusform>
            <numerusform>%1, de %n puertos, referencia %2 Ω</numerusform>
        </translation>
    </message>
    <message>
        <source>%1, and %2 more</source>
        <translation>%1 y %2 más</translation>
    </message>
    <message>
        <source>%1, any phase</source>
        <translation>%1, fase cualquiera</translation>
    </message>
    <message>
        <source>%1, as before</source>
        <translation>%1, como antes</translation>
    </message>
    <message>
        <source>%1, at %2</source>
        <translation>%1, en %2</translation>
    </message>
    <message>
        <source>%1, draft certificate</source>
        <translation>%1, borrador de certificado</translation>
    </message>
    <message>
        <source>%1, draft worksheet</source>
        <translation>%1, borrador de hoja de trabajo</translation>
    </message>
    <message>
        <source>%1, from %2 to %3</source>
        <translation>%1, de %2 a %3</translation>
    </message>
    <message>
        <source>%1, from its original influences</source>
        <translation>%1, a partir de sus influencias originales</translation>
    </message>
    <message>
        <source>%1, imaginary part</source>
        <translation>%1, parte imaginaria</translation>
    </message>
    <message>
        <source>%1, in the calibration of %2</source>
        <translation>%1, en la calibración de %2</translation>
    </message>
    <message>
        <source>%1, line %2</source>
        <translation>%1, línea %2</translation>
    </message>
    <message>
        <source>%1, line %2, column %3</source>
        <translation>%1, línea %2, columna %3</translation>
    </message>
    <message>
        <source>%1, line %2: &quot;%3&quot; is in no form of numbers that is read, and so is not used.</source>
        <translation>%1, línea %2: «%3» no está en ninguna forma numérica que se pueda leer, así que no se usa.</translation>
    </message>
    <message>
        <source>%1, line %2: the reference cal factor is not read.</source>
        <translation>%1, línea %2: no se lee el factor de calibración de referencia.</translation>
    </message>
    <message>
        <source>%1, of %2</source>
        <translation>%1, de %2</translation>
    </message>
    <message>
        <source>%1, of %2</source>
        <comment>a certificate, and its date</comment>
        <translation>%1, del %2</translation>
    </message>
    <message>
        <source>%1, real part</source>
        <translation>%1, parte real</translation>
    </message>
    <message>
        <source>%1, replaced by %2</source>
        <translation>%1, se reemplazó por %2</translation>
    </message>
    <message>
        <source>%1, revision %2</source>
        <translation>%1, revisión %2</translation>
    </message>
    <message>
        <source>%1, revision %2, edited</source>
        <translation>%1, revisión %2, editado</translation>
    </message>
    <message>
        <source>%1, serial number %2</source>
        <translation>%1, número de serie %2</translation>
    </message>
    <message>
        <source>%1, sheet &quot;%2&quot;</source>
        <translation>%1, hoja «%2»</translation>
    </message>
    <message>
        <source>%1, sheet &quot;%2&quot;: the hidden columns (%3) are left out. Unhide them if they count.</source>
        <translation>%1, hoja «%2»: se omiten las columnas ocultas (%3). Muéstrelas si deben incluirse.</translation>
    </message>
    <message>
        <source>%1, sheet &quot;%2&quot;: the hidden rows (%3) are left out. Unhide them if they count.</source>
        <translation>%1, hoja «%2»: se omiten las filas ocultas (%3). Muéstrelas si deben incluirse.</translation>
    </message>
    <message>
        <source>%1, squared</source>
        <translation>%1, al cuadrado</translation>
    </message>
    <message>
        <source>%1, table %2</source>
        <translation>%1, tabla %2</translation>
    </message>
    <message>
        <source>%1, times %2</source>
        <translation>%1, por %2</translation>
    </message>
    <message>
        <source>%1, uncertainty (%2)</source>
        <translation>%1, incertidumbre (%2)</translation>
    </message>
    <message>
        <source>%1, which cancels</source>
        <translation>%1, que se cancela</translation>
    </message>
    <message>
        <source>%1, which makes the cal factor %2 % at %3</source>
        <translation>%1, con lo que el factor de calibración es %2 % a %3</translation>
    </message>
    <message>
        <source>%1, with bars of ±%2.</source>
        <translation>%1, con barras de ±%2.</translation>
    </message>
    <message>
        <source>%1, with their correlations</source>
        <translation>%1, con sus correlaciones</translation>
    </message>
    <message>
        <source>%1. Limits: %2.</source>
        <translation>%1. Límites: %2.</translation>
    </message>
    <message>
        <source>%1. Limits: %2. Probability of conformity %3.</source>
        <translation>%1. Límites: %2. Probabilidad de conformidad: %3.</translation>
    </message>
    <message>
        <source>%1. Limits: %2. Probability of conformity %3; test uncertainty ratio %4.</source>
        <translation>%1. Límites: %2. Probabilidad de conformidad: %3; relación entre tolerancia e incertidumbre (TUR): %4.</translation>
    </message>
    <message>
        <source>%1. Submitted by %2 on %3.</source>
        <translation>%1. Enviado por %2 el %3.</translation>
    </message>
    <message>
        <source>%1:</source>
        <translation>%1:</translation>
    </message>
    <message>
        <source>%1: &quot;%2&quot; is from the calibration of an instrument with another serial number. Check which one this is. It counts as independent of the instruments that calibrated it.</source>
        <translation>%1: «%2» proviene de la calibración de un instrumento con otro número de serie. Verifique de cuál se trata. Se toma como independiente de los instrumentos con que se calibró.</translation>
    </message>
    <message>
        <source>%1: &quot;%2&quot; is not what its calibration gives, since a figure was edited or a rule was corrected. It is used as it stands, and counts as independent of the instruments that calibrated it. If it is from a new certificate, enter that with New certificate.</source>
        <translation>%1: «%2» no es lo que da su calibración, porque se editó un dato o se corrigió una regla. Se usa tal como está, y se toma como independiente de los instrumentos con que se calibró. Si proviene de un certificado nuevo, ingréselo con «Nuevo certificado».</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>%1: %2 = %3 (%4).</source>
        <translation>%1: %2 = %3 (%4).</translation>
    </message>
    <message>
        <source>%1: %2 Check that against the certificate.</source>
        <translation>%1: %2 Verifíquelo con el certificado.</translation>
    </message>
    <message>
        <source>%1: %2 at %3°</source>
        <translation>%1: %2 a %3°</translation>
    </message>
    <message>
        <source>%1: %2 at %3° ± %4°</source>
        <translation>%1: %2 a %3° ± %4°</translation>
    </message>
    <message>
        <source>%1: %2 is empty, zero or −200 dB throughout, so it was not measured.</source>
        <translation>%1: %2 está vacío o es cero o −200 dB en todas las filas, así que no se midió.</translation>
    </message>
    <message>
        <source>%1: %2 is left out, since the file states no coverage factor for it.</source>
        <translation>%1: se omite %2, porque el archivo no indica su factor de cobertura.</translation>
    </message>
    <message>
        <source>%1: %2 is left out.</source>
        <translation>%1: se omite %2.</translation>
    </message>
    <message>
        <source>%1: %2 is taken as %3 ppm, and not as a share of the value. If that is meant, write %3 ppm. If a share is meant, write %4 ppm.</source>
        <translation>%1: %2 se toma como %3 ppm, y no como una fracción del valor. Si esa es la intención, escriba %3 ppm. Si se trata de una fracción, escriba %4 ppm.</translation>
    </message>
    <message>
        <source>%1: %2, any phase</source>
        <translation>%1: %2, cualquier fase</translation>
    </message>
    <message>
        <source>%1: %2, at this point</source>
        <translation>%1: %2, aquí</translation>
    </message>
    <message>
        <source>%1: %2.</source>
        <translation>%1: %2.</translation>
    </message>
    <message>
        <source>%1: %2. The library is as it was.</source>
        <translation>%1: %2. La biblioteca quedó como estaba.</translation>
    </message>
    <message>
        <source>%1: U, %2</source>
        <translation>%1: U, %2</translation>
    </message>
    <message>
        <source>%1: U, k = %2, %3</source>
        <translation>%1: U, k = %2, %3</translation>
    </message>
    <message>
        <source>%1: U/k is taken as the standard uncertainty, but Keysight defines U only as a weight. Check it against the kit&apos;s certificate, or give an uncertainty in its place.</source>
        <translation>%1: U/k se toma como la incertidumbre estándar, pero Keysight define U solo como una ponderación. Verifíquelo con el certificado del kit, o indique una incertidumbre en su lugar.</translation>
    </message>
    <message>
        <source>%1: a data sheet&apos;s ± limit, %2</source>
        <translation>%1: límite ± de una hoja de datos, %2</translation>
    </message>
    <message>
        <source>%1: a data-sheet limit, %2</source>
        <translation>%1: límite de una hoja de datos, %2</translation>
    </message>
    <message>
        <source>%1: a frequency of 0 ends the table, so line %2 and those after it are left out.</source>
        <translation>%1: una frecuencia de 0 termina la tabla, así que se omiten la línea %2 y las siguientes.</translation>
    </message>
    <message>
        <source>%1: an earlier version copied &quot;%2&quot; into this job without its zero, noise, drift and linearity, and this library does not have that profile. Enter those terms, if it had any.</source>
        <translation>%1: una versión anterior copió «%2» en este trabajo sin su cero, ruido, deriva ni linealidad, y esta biblioteca no tiene ese perfil. Ingrese esos términos, si los tenía.</translation>
    </message>
    <message>
        <source>%1: an earlier version copied &quot;%2&quot; into this job without some of its terms. These were taken from the same revision in the library: %3.</source>
        <translation>%1: una versión anterior copió «%2» en este trabajo sin algunos de sus términos. Estos se tomaron de la misma revisión en la biblioteca: %3.</translation>
    </message>
    <message>
        <source>%1: column %2, &quot;%3&quot;, is not understood, and so not used. If it counts, say what it is.</source>
        <translation>%1: la columna %2, «%3», no se entiende, así que no se usa. Si debe incluirse, indique qué es.</translation>
    </message>
    <message>
        <source>%1: column %2, &quot;%3&quot;, is not used.</source>
        <translation>%1: la columna %2, «%3», no se usa.</translation>
    </message>
    <message>
        <source>%1: each S-parameter has its own covariance counted, but not its correlation with the others, which reaches %2. Judge whether that matters here.</source>
        <translation>%1: se incluye la covarianza propia de cada parámetro S, pero no su correlación con los demás, que llega a %2. Evalúe si eso importa aquí.</translation>
    </message>
    <message>
        <source>%1: each ditto mark is read as the cell above it.</source>
        <translation>%1: cada marca de ídem se lee como la celda de encima.</translation>
    </message>
    <message>
        <source>%1: each row has a second pair of numbers after S11, which is left out.</source>
        <translation>%1: cada fila tiene un segundo par de números después de S11, que se omite.</translation>
    </message>
    <message>
        <source>%1: is %2 % of the power, which is %3 dB, or of the nominal value, which is %4 dB? The first is taken. Write the tolerance in dB.</source>
        <translation>%1: ¿es el %2 % de la potencia, es decir %3 dB, o del valor nominal, es decir %4 dB? Se toma lo primero. Escriba la tolerancia en dB.</translation>
    </message>
    <message>
        <source>%1: it traces to a calibration of %2, when one of the instruments was overdue: %3, due on %4.</source>
        <translation>%1: su trazabilidad pasa por una calibración del %2, cuando uno de los instrumentos estaba vencido: %3, con vencimiento el %4.</translation>
    </message>
    <message>
        <source>%1: its attenuation is given without an uncertainty, so it counts as exact. Enter the certificate&apos;s U, or the data sheet&apos;s accuracy.</source>
        <translation>%1: su atenuación se indica sin incertidumbre, por lo que se toma como exacta. Ingrese la U del certificado, o la exactitud de la hoja de datos.</translation>
    </message>
    <message>
        <source>%1: its calibration was due on %2.</source>
        <translation>%1: su calibración venció el %2.</translation>
    </message>
    <message>
        <source>%1: its calibration was saved with a stop, for which nobody gave a reason. Mend that calibration and save it again. The stop was: %2</source>
        <translation>%1: su calibración se guardó con un bloqueo que nadie justificó. Corrija esa calibración y guárdela de nuevo. El bloqueo era: %2</translation>
    </message>
    <message>
        <source>%1: its certified reflection holds the same numbers as the raw sweep %2. Give it the data of its certificate.</source>
        <translation>%1: su reflexión certificada tiene los mismos números que el barrido sin corregir %2. Asígnele los datos de su certificado.</translation>
    </message>
    <message>
        <source>%1: its column %2 holds the very readings of %3.</source>
        <translation>%1: su columna %2 tiene lecturas idénticas a las de un trabajo anterior (%3).</translation>
    </message>
    <message>
        <source>%1: its expanded uncertainty is under 0.05 %, which is beyond any lab. If the certificate gives a plain ratio, such as 0.01 for 1 %, write it without the %.</source>
        <translation>%1: su incertidumbre expandida es menor que 0.05 %, lo que ningún laboratorio alcanza. Si el certificado da una razón simple, como 0.01 para 1 %, escríbala sin el %.</translation>
    </message>
    <message>
        <source>%1: its text says k = %2, but k = %3 was given. Check which holds for its table.</source>
        <translation>%1: su texto dice k = %2, pero se indicó k = %3. Verifique cuál vale para su tabla.</translation>
    </message>
    <message>
        <source>%1: its uncertainty has no unit, and read as it stands is over 20 % of the value. Was it meant in % or dB? Write the unit after it.</source>
        <translation>%1: su incertidumbre no tiene unidad y, tal como está, supera el 20 % del valor. ¿Debía ser en % o dB? Escriba la unidad a continuación.</translation>
    </message>
    <message>
        <source>%1: its uncertainty has no unit, so it is read as %2 %. Write % or dB after it.</source>
        <translation>%1: su incertidumbre no tiene unidad, por lo que se interpreta como %2 %. Agregue % o dB a continuación.</translation>
    </message>
    <message>
        <source>%1: its uncertainty in dB is read as for a power, which is twice that of a voltage or current. Give it in %.</source>
        <translation>%1: su incertidumbre en dB se interpreta como de potencia, que es el doble de la de una tensión o corriente. Indíquela en %.</translation>
    </message>
    <message>
        <source>%1: its uncertainty is divided by k = %2, where a certificate usually states 2. Check k, and if it is right, enter the degrees of freedom too.</source>
        <translation>%1: su incertidumbre se divide entre k = %2, cuando un certificado suele indicar 2. Revise k y, si es correcto, introduzca también los grados de libertad.</translation>
    </message>
    <message>
        <source>%1: its uncertainty is taken as a share of its value, and not in percentage points.</source>
        <translation>%1: su incertidumbre se toma como proporción de su valor, y no en puntos porcentuales.</translation>
    </message>
    <message>
        <source>%1: its uncertainty is taken as it stands, and not as a share of its value.</source>
        <translation>%1: su incertidumbre se toma tal cual, y no como una fracción de su valor.</translation>
    </message>
    <message>
        <source>%1: its uncertainty is taken in the same unit as its value, and not as a share of it.</source>
        <translation>%1: su incertidumbre se toma en la misma unidad que su valor, y no como proporción de este.</translation>
    </message>
    <message>
        <source>%1: its uncertainty of %2 % is taken as a share of the power, which is %3 dB. As a share of the figure in dB it would be %4 dB. Write it in dB to settle which is meant.</source>
        <translation>%1: su incertidumbre de %2 % se toma como fracción de la potencia, es decir, %3 dB. Como fracción de la cifra en dB sería %4 dB. Escríbala en dB para aclarar cuál se quiere decir.</translation>
    </message>
    <message>
        <source>%1: its value has no unit, so its uncertainty in dB is read as a share of it. Write dB after the value, or if it is a ratio, write it in %.</source>
        <translation>%1: su valor no tiene unidad, por lo que su incertidumbre en dB se interpreta como proporción de este. Agregue dB tras el valor o, si es una razón, escríbala en %.</translation>
    </message>
    <message>
        <source>%1: its value is a small number with no unit, so %2 can mean two things, and is taken as a share of the value. If that is meant, write %3 instead, or give the value its unit. If it is the size of the uncertainty itself, write %4.</source>
        <translation>%1: su valor es un número pequeño sin unidad, por lo que %2 puede significar dos cosas, y se toma como proporción del valor. Si esa es la intención, escriba %3 en su lugar, o indique la unidad del valor. Si es el tamaño de la incertidumbre misma, escriba %4.</translation>
    </message>
    <message>
        <source>%1: no longer a result</source>
        <translation>%1: ya no es un resultado</translation>
    </message>
    <message>
        <source>%1: of its value and its uncertainty, one has a unit and the other has none, so that one is read in the base unit: with no prefix, and in watts for dBm, in radians for °, or as a ratio for %. Write the unit after both.</source>
        <translation>%1: de su valor y su incertidumbre, solo uno tiene unidad, por lo que el otro se interpreta en la unidad base: sin prefijo, y en watts para dBm, en radianes para ° o como razón para %. Escriba la unidad en ambos.</translation>
    </message>
    <message>
        <source>%1: one reading stands for several points. Unless this is only a forecast of U, enter a reading for each.</source>
        <translation>%1: una sola lectura se usa para varios puntos. Salvo que sea solo una previsión de U, ingrese una lectura para cada uno.</translation>
    </message>
    <message>
        <source>%1: others kept taking the next number while it was drawn. Try again.</source>
        <translation>%1: mientras se generaba, otros tomaron una y otra vez el número siguiente. Vuelva a intentarlo.</translation>
    </message>
    <message>
        <source>%1: repeat %2 (%3) lies far from the others. It is counted in the result, so check it for a slip or a poor connection.</source>
        <translation>%1: la repetición %2 (%3) está lejos de las demás. Se incluye en el resultado; verifique que no sea un error o una mala conexión.</translation>
    </message>
    <message>
        <source>%1: smallest U of %2</source>
        <translation>%1: menor U de %2</translation>
    </message>
    <message>
        <source>%1: some frequencies are repeated, so their rows were averaged.</source>
        <translation>%1: algunas frecuencias se repiten, así que se promediaron sus filas.</translation>
    </message>
    <message>
        <source>%1: standard u, %2</source>
        <translation>%1: u estándar, %2</translation>
    </message>
    <message>
        <source>%1: table %2 (%3: %4) is left out.</source>
        <translation>%1: se omite la tabla %2 (%3: %4).</translation>
    </message>
    <message>
        <source>%1: table %2 (%3: %4), under &quot;%5&quot;, is left out.</source>
        <translation>%1: se omite la tabla %2 (%3: %4), bajo «%5».</translation>
    </message>
    <message>
        <source>%1: taken for notes and left out: %2. If any of that is data, mend the file.</source>
        <translation>%1: se toma como notas y se omite lo siguiente: %2. Si algo de eso son datos, corrija el archivo.</translation>
    </message>
    <message>
        <source>%1: the data in its files have changed.</source>
        <translation>%1: cambiaron los datos de sus archivos.</translation>
    </message>
    <message>
        <source>%1: the decision is now &quot;%2&quot;</source>
        <translation>%1: la decisión ahora es «%2»</translation>
    </message>
    <message>
        <source>%1: the file %2 has a transmission, so it looks like a raw sweep. Check that it is the standard&apos;s certificate.</source>
        <translation>%1: el archivo %2 tiene transmisión, por lo que parece un barrido sin corregir. Verifique que sea el certificado del patrón.</translation>
    </message>
    <message numerus="yes">
        <source>%1: the file(s) %2 do not agree with the others. They may be of another standard, or of poor connections. Remove them, and measure again.</source>
        <translation>
            <numerusform>%1: el archivo %2 no concuerda con los demás. Puede ser de otro patrón o de una mala conexión. Quítelo y mida de nuevo.</numerusform>
            <numerusform>%1: los archivos %2 no concuerdan con los demás. Pueden ser de otro patrón o de malas conexiones. Quítelos y mida de nuevo.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1: the files fall into two groups that do not agree, and one is %2. They may be of two splitters or two standards. Keep only those of this measurement.</source>
        <translation>%1: los archivos forman dos grupos que no concuerdan, y uno es %2. Pueden ser de dos divisores o de dos patrones. Conserve solo los de esta medición.</translation>
    </message>
    <message>
        <source>%1: the files scatter over four times as much as the analyser&apos;s terms allow, so U is too small. Check that all are of this splitter and this standard, and that the terms are right.</source>
        <translation>%1: la dispersión de los archivos supera cuatro veces la que admiten los términos del analizador, por lo que U es demasiado pequeña. Compruebe que todos sean de este divisor y de este patrón, y que los términos sean correctos.</translation>
    </message>
    <message>
        <source>%1: the frequencies are out of order, so the rows were sorted.</source>
        <translation>%1: las frecuencias están desordenadas, así que se ordenaron las filas.</translation>
    </message>
    <message>
        <source>%1: the frequencies pass 10 THz, so the unit in the option line is probably wrong.</source>
        <translation>%1: las frecuencias superan 10 THz, así que la unidad de la línea de opciones probablemente es incorrecta.</translation>
    </message>
    <message>
        <source>%1: the frequency %2 has no unit, so it is read as %2 Hz. Was it meant in MHz or GHz? Write the unit after it.</source>
        <translation>%1: la frecuencia %2 no tiene unidad, por lo que se interpreta como %2 Hz. ¿Debía ser en MHz o GHz? Escriba la unidad a continuación.</translation>
    </message>
    <message>
        <source>%1: the hidden sheet &quot;%2&quot; is left out.</source>
        <translation>%1: se omite la hoja oculta «%2».</translation>
    </message>
    <message>
        <source>%1: the job cites the profile &quot;%2&quot;, but has changed these of its figures: %3. Pick the profile again, or save the change to it.</source>
        <translation>%1: el trabajo cita el perfil «%2», pero cambió estos datos suyos: %3. Elija de nuevo el perfil, o guarde el cambio en él.</translation>
    </message>
    <message>
        <source>%1: the job does not name this profile, and was found by the serial number. All its data were replaced by the profile&apos;s.</source>
        <translation>%1: el trabajo no nombra este perfil, y se encontró por el número de serie. Todos los datos del instrumento se reemplazaron por los del perfil.</translation>
    </message>
    <message>
        <source>%1: the job had changed the profile&apos;s data, and those changes were replaced too.</source>
        <translation>%1: el trabajo había modificado los datos del perfil, y esos cambios también se reemplazaron.</translation>
    </message>
    <message>
        <source>%1: the job uses revision %2 of &quot;%3&quot;, which revision %4 has superseded. Update the job, unless the earlier data held when it was measured.</source>
        <translation>%1: el trabajo usa la revisión %2 de «%3», que fue reemplazada por la revisión %4. Actualice el trabajo, salvo que los datos anteriores rigieran cuando se midió.</translation>
    </message>
    <message>
        <source>%1: the package at line %2 is left out. If it is the one that counts, save it on its own.</source>
        <translation>%1: se omite el paquete de la línea %2. Si es el que interesa, guárdelo por separado.</translation>
    </message>
    <message>
        <source>%1: the reference cal factor has changed. The meter was set to the old one, and the shift does not correct for that.</source>
        <translation>%1: cambió el factor de calibración de referencia. El medidor estaba ajustado al anterior, y el desplazamiento no lo corrige.</translation>
    </message>
    <message>
        <source>%1: the reflection is empty, zero or −200 dB throughout, so it was not measured.</source>
        <translation>%1: la reflexión está vacía o es cero o −200 dB en todas las filas, así que no se midió.</translation>
    </message>
    <message>
        <source>%1: the text up to line %2 is no part of a table, and is left out.</source>
        <translation>%1: el texto hasta la línea %2 no forma parte de una tabla, y se omite.</translation>
    </message>
    <message>
        <source>%1: these are example figures from a paper, not those of your instrument.</source>
        <translation>%1: son valores de ejemplo de una publicación, no los de su instrumento.</translation>
    </message>
    <message>
        <source>%1: these are missing, zero or −200 dB throughout, so they were not measured: %2.</source>
        <translation>%1: estos parámetros faltan o son siempre cero o −200 dB, así que no se midieron: %2.</translation>
    </message>
    <message>
        <source>%1: these notes are left out: %2.</source>
        <translation>%1: se omiten estas notas: %2.</translation>
    </message>
    <message>
        <source>%1: type its value at %2.</source>
        <translation>%1: escriba su valor en %2.</translation>
    </message>
    <message>
        <source>%1: type its value.</source>
        <translation>%1: escriba su valor.</translation>
    </message>
    <message>
        <source>%1: up to %2</source>
        <translation>%1: hasta %2</translation>
    </message>
    <message>
        <source>%1: up to %2 dB</source>
        <translation>%1: hasta %2 dB</translation>
    </message>
    <message>
        <source>%1: what was read at %2 is not used, since the job does not list that frequency. Add the frequency, or remove the reading.</source>
        <translation>%1: no se usa lo leído a %2, porque el trabajo no incluye esa frecuencia. Agregue la frecuencia o quite la lectura.</translation>
    </message>
    <message>
        <source>%1: whole rows of readings are the very same at different frequencies (%2). Check that one row was not copied into another.</source>
        <translation>%1: hay filas enteras de lecturas idénticas a frecuencias distintas (%2). Compruebe que no se haya copiado una fila en otra.</translation>
    </message>
    <message>
        <source>%1; trials give no u where an input has under four repeats, or ν ≤ 2</source>
        <translation>%1; los ensayos no dan u si una entrada tiene menos de cuatro repeticiones, o ν ≤ 2</translation>
    </message>
    <message>
        <source>%1z = %2, in the zero setting</source>
        <translation>%1z = %2, en la posición cero</translation>
    </message>
    <message numerus="yes">
        <source>%n band(s), from %1 to %2</source>
        <translation>
            <numerusform>%n banda, de %1 a %2</numerusform>
            <numerusform>%n bandas, de %1 a %2</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n frequency(s), from %1 to %2</source>
        <translation>
            <numerusform>%n frecuencia, de %1 a %2</numerusform>
            <numerusform>%n frecuencias, de %1 a %2</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n imported.</source>
        <translation>
            <numerusform>%n importado.</numerusform>
            <numerusform>%n importados.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n loaded: %1</source>
        <translation>
            <numerusform>%n cargado: %1</numerusform>
            <numerusform>%n cargados: %1</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n more</source>
        <translation>
            <numerusform>%n más</numerusform>
            <numerusform>%n más</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n point(s) from %1 to %2</source>
        <translation>
            <numerusform>%n punto de %1 a %2</numerusform>
            <numerusform>%n puntos de %1 a %2</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n point(s). Choose one for its budget and plots.</source>
        <translation>
            <numerusform>%n punto. Elíjalo para ver su presupuesto y sus gráficos.</numerusform>
            <numerusform>%n puntos. Elija uno para ver su presupuesto y sus gráficos.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n-port, %1</source>
        <translation>
            <numerusform>%n puerto, %1</numerusform>
            <numerusform>%n puertos, %1</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n-port, %1, with its own uncertainty</source>
        <translation>
            <numerusform>%n puerto, %1, con su propia incertidumbre</numerusform>
            <numerusform>%n puertos, %1, con su propia incertidumbre</numerusform>
        </translation>
    </message>
    <message>
        <source>&amp;About</source>
        <translation>A&amp;cerca de</translation>
    </message>
    <message>
        <source>&amp;Accreditation</source>
        <translation>&amp;Acreditación</translation>
    </message>
    <message>
        <source>&amp;Approvals</source>
        <translation>&amp;Aprobaciones</translation>
    </message>
    <message>
        <source>&amp;Approve and issue</source>
        <translation>&amp;Aprobar y emitir</translation>
    </message>
    <message>
        <source>&amp;Back</source>
        <translation>&amp;Atrás</translation>
    </message>
    <message>
        <source>&amp;Back up…</source>
        <translation>Hacer una co&amp;pia de seguridad…</translation>
    </message>
    <message>
        <source>&amp;Certificate</source>
        <translation>&amp;Certificado</translation>
    </message>
    <message>
        <source>&amp;Contents</source>
        <translation>&amp;Contenido</translation>
    </message>
    <message>
        <source>&amp;Copy the budget or sweep as cells</source>
        <translation>&amp;Copiar el presupuesto o el barrido como celdas</translation>
    </message>
    <message>
        <source>&amp;Duplicate…</source>
        <translation>&amp;Duplicar…</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Editar</translation>
    </message>
    <message>
        <source>&amp;Edit…</source>
        <translation>&amp;Editar…</translation>
    </message>
    <message>
        <source>&amp;Equipment library</source>
        <translation>Biblioteca de &amp;equipos</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Archivo</translation>
    </message>
    <message>
        <source>&amp;Further wording</source>
        <translation>Te&amp;xto adicional</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>A&amp;yuda</translation>
    </message>
    <message>
        <source>&amp;Help on this form</source>
        <translation>&amp;Ayuda sobre este formulario</translation>
    </message>
    <message>
        <source>&amp;Impact of a new certificate…</source>
        <translation>&amp;Impacto de un nuevo certificado…</translation>
    </message>
    <message>
        <source>&amp;Import…</source>
        <translation>&amp;Importar…</translation>
    </message>
    <message>
        <source>&amp;Issue</source>
        <translation>&amp;Emitir</translation>
    </message>
    <message>
        <source>&amp;Issue…</source>
        <translation>&amp;Emitir…</translation>
    </message>
    <message>
        <source>&amp;Join with</source>
        <translation>&amp;Unir con</translation>
    </message>
    <message>
        <source>&amp;Keep the entries and go back</source>
        <translation>&amp;Conservar los datos y volver</translation>
    </message>
    <message>
        <source>&amp;Lab name</source>
        <translation>Nombre del &amp;laboratorio</translation>
    </message>
    <message>
        <source>&amp;Last number that the lab has issued</source>
        <translation>Último &amp;número que emitió el laboratorio</translation>
    </message>
    <message>
        <source>&amp;Library</source>
        <translation>&amp;Biblioteca</translation>
    </message>
    <message>
        <source>&amp;Manual</source>
        <translation>&amp;Manual (en inglés)</translation>
    </message>
    <message>
        <source>&amp;Mend it</source>
        <translation>&amp;Corregirlo</translation>
    </message>
    <message>
        <source>&amp;New</source>
        <translation>&amp;Nuevo</translation>
    </message>
    <message>
        <source>&amp;New jobs&apos; certificates</source>
        <translation>Certificados de trabajos &amp;nuevos</translation>
    </message>
    <message>
        <source>&amp;Next unit on its bench…</source>
        <translation>&amp;Siguiente unidad en su banco…</translation>
    </message>
    <message>
        <source>&amp;Open a file…</source>
        <translation>&amp;Abrir un archivo…</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>&amp;Abrir…</translation>
    </message>
    <message>
        <source>&amp;Paper</source>
        <translation>&amp;Papel</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>&amp;Pegar</translation>
    </message>
    <message>
        <source>&amp;Preview the certificate…</source>
        <translation>&amp;Vista previa del certificado…</translation>
    </message>
    <message>
        <source>&amp;Print…</source>
        <translation>&amp;Imprimir…</translation>
    </message>
    <message>
        <source>&amp;Put it away</source>
        <translation>&amp;Archivarlo</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Salir</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Rehacer</translation>
    </message>
    <message>
        <source>&amp;Reinstate</source>
        <translation>&amp;Reactivar</translation>
    </message>
    <message>
        <source>&amp;Restore a backup…</source>
        <translation>&amp;Restaurar una copia de seguridad…</translation>
    </message>
    <message>
        <source>&amp;Retire</source>
        <translation>Dar de &amp;baja</translation>
    </message>
    <message>
        <source>&amp;Return it</source>
        <translation>&amp;Devolverlo</translation>
    </message>
    <message>
        <source>&amp;Review it…</source>
        <translation>&amp;Revisarlo…</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Guardar</translation>
    </message>
    <message>
        <source>&amp;Save the list…</source>
        <translation>&amp;Guardar la lista…</translation>
    </message>
    <message>
        <source>&amp;Save the report as PDF…</source>
        <translation>&amp;Guardar el informe como PDF…</translation>
    </message>
    <message>
        <source>&amp;Save the worksheet…</source>
        <translation>&amp;Guardar la hoja de trabajo…</translation>
    </message>
    <message>
        <source>&amp;Settings…</source>
        <translation>Con&amp;figuración…</translation>
    </message>
    <message>
        <source>&amp;Submit</source>
        <translation>&amp;Enviar</translation>
    </message>
    <message>
        <source>&amp;Technician</source>
        <translation>&amp;Técnico</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Deshacer</translation>
    </message>
    <message>
        <source>&amp;Validate…</source>
        <translation>&amp;Validar…</translation>
    </message>
    <message>
        <source>&amp;Worksheet</source>
        <translation>&amp;Hoja de trabajo</translation>
    </message>
    <message>
        <source>(a date)</source>
        <translation>(una fecha)</translation>
    </message>
    <message>
        <source>(a formula that was never calculated; save the workbook from a spreadsheet)</source>
        <translation>(una fórmula que nunca se calculó; guarde el libro desde una hoja de cálculo)</translation>
    </message>
    <message>
        <source>(exact, with no uncertainty)</source>
        <translation>(exacto, sin incertidumbre)</translation>
    </message>
    <message>
        <source>(struck out)</source>
        <translation>(tachado)</translation>
    </message>
    <message>
        <source>* Outside the scope of the laboratory&apos;s accreditation.</source>
        <translation>* Fuera del alcance de la acreditación del laboratorio.</translation>
    </message>
    <message>
        <source>+%1 dB, no lower bound</source>
        <translation>+%1 dB, sin cota inferior</translation>
    </message>
    <message>
        <source>0.5 % or 0.02 dB</source>
        <translation>0.5 % o 0.02 dB</translation>
    </message>
    <message>
        <source>10·log10 is taken of a voltage or current. That is for powers; here it is 20·log10. If the figure stands for a power, as a square-law detector&apos;s does, type it with no unit.</source>
        <translation>Se toma 10·log10 de una tensión o corriente. Eso es para potencias; aquí es 20·log10. Si el dato representa una potencia, como el de un detector cuadrático, escríbalo sin unidad.</translation>
    </message>
    <message>
        <source>20·log10 is taken of a ratio of powers. That is for voltages; for powers it is 10·log10.</source>
        <translation>Se toma 20·log10 de un cociente de potencias. Eso vale para tensiones; para potencias es 10·log10.</translation>
    </message>
    <message>
        <source>23 °C ± 1 °C</source>
        <translation>23 °C ± 1 °C</translation>
    </message>
    <message>
        <source>3 mV, or 0.1 %</source>
        <translation>3 mV, o 0.1 %</translation>
    </message>
    <message>
        <source>30 dB attenuator, from data sheets</source>
        <translation>Atenuador de 30 dB, con hojas de datos</translation>
    </message>
    <message>
        <source>30 dB attenuator, partly corrected</source>
        <translation>Atenuador de 30 dB, corregido en parte</translation>
    </message>
    <message>
        <source>45 %</source>
        <translation>45 %</translation>
    </message>
    <message>
        <source>50 MHz if left out.</source>
        <translation>Si se omite, 50 MHz.</translation>
    </message>
    <message>
        <source>50 Ω if left out. Files at another impedance are renormalised.</source>
        <translation>Si se omite, 50 Ω. Los archivos con otra impedancia se renormalizan.</translation>
    </message>
    <message>
        <source>500 pW or 0.2 %FS</source>
        <translation>500 pW o 0.2 %FS</translation>
    </message>
    <message>
        <source>A .gbjob file to open.</source>
        <translation>Un archivo .gbjob para abrir.</translation>
    </message>
    <message>
        <source>A DECISION CHANGES, BUT THE REMARKS DO NOT: &quot;%1&quot;. Check that they still hold.</source>
        <translation>CAMBIA UNA DECISIÓN, PERO NO LAS OBSERVACIONES: «%1». Compruebe que siguen siendo válidas.</translation>
    </message>
    <message>
        <source>A USB sensor</source>
        <translation>Un sensor USB</translation>
    </message>
    <message>
        <source>A USB sensor&apos;s power accuracy, which stands for the meter&apos;s terms.</source>
        <translation>La exactitud de potencia de un sensor USB, que sustituye a los términos del medidor.</translation>
    </message>
    <message>
        <source>A backup from &amp;elsewhere…</source>
        <translation>Una copia de &amp;otro lugar…</translation>
    </message>
    <message>
        <source>A bench keeps the set-up, standards, frequencies, limits and further rows, and nothing of this item. It is listed on the start page.</source>
        <translation>Un banco conserva el montaje, los patrones, las frecuencias, los límites y las filas adicionales, y nada de este ítem. Aparece en la página de inicio.</translation>
    </message>
    <message>
        <source>A bridge, from S22 and its directivity</source>
        <translation>Un puente, con S22 y su directividad</translation>
    </message>
    <message>
        <source>A cal factor has no value, so jobs will take it for 100 %. Type the certificate&apos;s.</source>
        <translation>Un factor de calibración no tiene valor, así que los trabajos lo tomarán como 100 %. Escriba el del certificado.</translation>
    </message>
    <message>
        <source>A cloud: small reflections are the likeliest (Rayleigh).</source>
        <translation>Una nube: las reflexiones pequeñas son las más probables (Rayleigh).</translation>
    </message>
    <message>
        <source>A complex input&apos;s u is that of its real and its imaginary part, unless one is in degrees.</source>
        <translation>La u de una entrada compleja es la de su parte real y la de su parte imaginaria, salvo que una esté en grados.</translation>
    </message>
    <message>
        <source>A copy of the backup takes the place of %1. The present file is kept beside it. First close GammaBudget on every other computer that uses this library.</source>
        <translation>Un duplicado de la copia de seguridad ocupará el lugar de %1. El archivo actual se conserva a su lado. Antes, cierre GammaBudget en todas las demás computadoras que usan esta biblioteca.</translation>
    </message>
    <message>
        <source>A data sheet gives a maximum, under SWR or VSWR. A certificate gives the magnitude, often with its phase, under reflection coefficient.</source>
        <translation>Una hoja de datos da un máximo, como ROE, SWR o VSWR. Un certificado da el módulo, a menudo con su fase, como coeficiente de reflexión.</translation>
    </message>
    <message>
        <source>A data-sheet maximum</source>
        <translation>Máximo de hoja de datos</translation>
    </message>
    <message>
        <source>A disk: the reflection may be anywhere inside the maximum.</source>
        <translation>Un disco: la reflexión puede estar en cualquier punto dentro del máximo.</translation>
    </message>
    <message>
        <source>A distance over 1 is a difference larger than its uncertainty.</source>
        <translation>Una distancia mayor que 1 indica una diferencia mayor que su incertidumbre.</translation>
    </message>
    <message>
        <source>A draft was written to %1</source>
        <translation>Se guardó un borrador en %1</translation>
    </message>
    <message>
        <source>A figure &quot;from us&quot; corrects a misprint, or was recomputed from the source&apos;s inputs; its note says which. The figures of EA-4/02, JCGM 100 and JCGM 101 were read from transcriptions and from the documentation of GTC, the GUM Tree Calculator, and not from those guides themselves.</source>
        <translation>Un valor de origen «propio» corrige una errata o se recalculó con las entradas de la fuente; su nota lo aclara. Los valores de EA-4/02, JCGM 100 y JCGM 101 se tomaron de transcripciones y de la documentación de GTC (GUM Tree Calculator), y no de esas guías mismas.</translation>
    </message>
    <message>
        <source>A figure in %1 and one in %2 are added or subtracted.</source>
        <translation>Se suman o se restan un valor en %1 y otro en %2.</translation>
    </message>
    <message>
        <source>A figure may carry V, A, Ω, W, Hz, s, m or K with a prefix, or dBm, dB, % or °. In any other unit, type the number alone.</source>
        <translation>Un valor puede llevar V, A, Ω, W, Hz, s, m o K con un prefijo, o dBm, dB, % o °. En cualquier otra unidad, escriba solo el número.</translation>
    </message>
    <message>
        <source>A figure of %1 has another uncertainty than it had in an earlier calibration, so the two count as independent, which can make U too small. Work that calibration out again with the present figures.</source>
        <translation>Un dato de %1 tiene una incertidumbre distinta de la que tenía en una calibración anterior, por lo que ambos se toman como independientes y U puede quedar subestimada. Recalcule esa calibración con los datos actuales.</translation>
    </message>
    <message>
        <source>A file</source>
        <translation>Un archivo</translation>
    </message>
    <message>
        <source>A fixed attenuator, or the steps of a variable one.</source>
        <translation>Un atenuador fijo, o los pasos de uno variable.</translation>
    </message>
    <message>
        <source>A further result</source>
        <translation>Otro resultado</translation>
    </message>
    <message>
        <source>A further row is a share of the result, and is not added to it. Since %1 is in %2, put the term into the equation instead.</source>
        <translation>Una fila adicional es una proporción del resultado, y no se le suma. Como %1 está en %2, incluya el término en la ecuación.</translation>
    </message>
    <message>
        <source>A generator behind a 20 dB pad</source>
        <translation>Un generador tras un atenuador de 20 dB</translation>
    </message>
    <message>
        <source>A lab&apos;s budget for a 30 dB step</source>
        <translation>Presupuesto de un paso de 30 dB</translation>
    </message>
    <message>
        <source>A lab&apos;s budget for a sensor, with drift</source>
        <translation>Presupuesto de un sensor, con deriva</translation>
    </message>
    <message>
        <source>A level in dBm enters in watts, so multiply it by 10^(A/10) for A in dB, or turn it into a level with 10*log10(P) + 30. To add levels as they stand, write dB in place of their dBm.</source>
        <translation>Un nivel en dBm entra en watts: multiplíquelo por 10^(A/10), con A en dB, o conviértalo en un nivel con 10*log10(P) + 30. Para sumar niveles tal como están, escriba dB en lugar de dBm.</translation>
    </message>
    <message>
        <source>A limit keeps its shape in Monte Carlo, whatever its degrees of freedom.</source>
        <translation>Un límite conserva su forma en Monte Carlo, cualesquiera sean sus grados de libertad.</translation>
    </message>
    <message>
        <source>A limit or tolerance has no unit, so it is read in watts, or as a plain ratio. If it is in dB, dBm or %, write that after it.</source>
        <translation>Un límite o una tolerancia no tiene unidad, por lo que se interpreta en watts o como una razón. Si está en dB, dBm o %, escriba la unidad a continuación.</translation>
    </message>
    <message>
        <source>A line without numbers stands before row %1, and that row would move up into its place. Copy the frequencies too, or paste the two parts one at a time.</source>
        <translation>Hay una línea sin números antes de la fila %1, y esa fila subiría a su lugar. Copie también las frecuencias, o pegue las dos partes por separado.</translation>
    </message>
    <message>
        <source>A loss in dB</source>
        <translation>Una pérdida en dB</translation>
    </message>
    <message>
        <source>A magnitude not yet known is half its limit.</source>
        <translation>Un módulo aún desconocido vale la mitad de su límite.</translation>
    </message>
    <message>
        <source>A magnitude with any phase is taken as uniform round a ring.</source>
        <translation>Un módulo con cualquier fase se toma como una distribución uniforme en un anillo.</translation>
    </message>
    <message>
        <source>A maximum is taken as uniform over a disk.</source>
        <translation>Un máximo se toma como una distribución uniforme en un disco.</translation>
    </message>
    <message>
        <source>A measured magnitude</source>
        <translation>Un módulo medido</translation>
    </message>
    <message>
        <source>A meter&apos;s 1 mW reference, by DC substitution</source>
        <translation>Referencia de 1 mW, por sustitución en CC</translation>
    </message>
    <message>
        <source>A mismatch of unknown phase can reach 20 % or more, so value ± U is lopsided against the truth. Add a pad, measure the phases, or report the Monte Carlo interval.</source>
        <translation>Una desadaptación de fase desconocida puede alcanzar el 20 % o más, por lo que valor ± U no refleja la asimetría real. Agregue un atenuador fijo, mida las fases o informe el intervalo de Monte Carlo.</translation>
    </message>
    <message>
        <source>A mismatch of unknown phase can reach 20 % or more. The reported Monte Carlo interval allows for its lopsided shape.</source>
        <translation>Una desadaptación de fase desconocida puede alcanzar el 20 % o más. El intervalo de Monte Carlo informado tiene en cuenta su asimetría.</translation>
    </message>
    <message>
        <source>A new job with the same set-up, and without this item and its readings.</source>
        <translation>Un trabajo nuevo con el mismo montaje, sin este ítem ni sus lecturas.</translation>
    </message>
    <message>
        <source>A percentile</source>
        <translation>Un percentil</translation>
    </message>
    <message>
        <source>A phase that rises across wide gaps hides whole turns, so only the magnitude is used there.</source>
        <translation>Una fase que crece entre puntos muy separados oculta vueltas enteras, por lo que allí solo se usa el módulo.</translation>
    </message>
    <message>
        <source>A phase uncertainty above 10° makes a reflection an arc.</source>
        <translation>Una incertidumbre de fase mayor que 10° convierte una reflexión en un arco.</translation>
    </message>
    <message>
        <source>A power is multiplied or divided by 10^(A/20). That is for voltages; for powers it is 10^(A/10).</source>
        <translation>Una potencia se multiplica o divide por 10^(A/20). Eso es para tensiones; para potencias es 10^(A/10).</translation>
    </message>
    <message>
        <source>A profile&apos;s figure that enters a job twice at one frequency is one quantity.</source>
        <translation>Un dato de un perfil que entra dos veces en un trabajo a la misma frecuencia es una sola magnitud.</translation>
    </message>
    <message>
        <source>A quick calculator: mismatch limits, mismatch loss and the uncertainty of M.</source>
        <translation>Cálculo rápido: límites y pérdida por desadaptación, e incertidumbre de M.</translation>
    </message>
    <message>
        <source>A reading is above the meter&apos;s full scale, so terms in %FS are too small. Enter the full scale of the range in use.</source>
        <translation>Una lectura supera el fondo de escala del medidor, por lo que los términos en %FS quedan subestimados. Ingrese el fondo de escala del rango en uso.</translation>
    </message>
    <message>
        <source>A reading of each unit</source>
        <translation>Una lectura de cada unidad</translation>
    </message>
    <message>
        <source>A real number</source>
        <translation>Un número real</translation>
    </message>
    <message>
        <source>A result&apos;s unit is only its label. The inputs enter in base units, so that 2 mV is 0.002, and volts squared over ohms come out in W.</source>
        <translation>La unidad de un resultado es solo su rótulo. Las entradas se toman en unidades sin prefijo: 2 mV es 0.002, y volts al cuadrado sobre ohms dan W.</translation>
    </message>
    <message>
        <source>A ring: the magnitude is known, and the phase may be anything.</source>
        <translation>Un anillo: se conoce el módulo, y la fase puede ser cualquiera.</translation>
    </message>
    <message>
        <source>A rough phase is one that is uncertain by more than 10°.</source>
        <translation>Una fase aproximada es la que tiene una incertidumbre mayor que 10°.</translation>
    </message>
    <message>
        <source>A sensor over frequency, from Touchstone files</source>
        <translation>Un sensor por frecuencia, con archivos Touchstone</translation>
    </message>
    <message>
        <source>A sensor&apos;s cal factor and efficiency, by transfer from a standard.</source>
        <translation>El factor de calibración y la eficiencia de un sensor, por transferencia desde un patrón.</translation>
    </message>
    <message>
        <source>A sensor&apos;s linearity over a 10 dB step</source>
        <translation>Linealidad de un sensor en un paso de 10 dB</translation>
    </message>
    <message>
        <source>A short cut counts the term that it drops as an uncertainty.</source>
        <translation>Una aproximación incluye como incertidumbre el término que descarta.</translation>
    </message>
    <message>
        <source>A splitter levels the source, so its match counts and the generator&apos;s does not.</source>
        <translation>Un divisor nivela la fuente, por lo que se incluye su adaptación y no la del generador.</translation>
    </message>
    <message>
        <source>A splitter, coupler or bridge with a monitor on its side arm. Its equivalent source match replaces the generator&apos;s.</source>
        <translation>Un divisor, acoplador o puente con un monitor en su rama lateral. Su adaptación de fuente equivalente reemplaza a la del generador.</translation>
    </message>
    <message>
        <source>A splitter, from S11/S21</source>
        <translation>Un divisor, a partir de S11/S21</translation>
    </message>
    <message>
        <source>A splitter, from its S-parameters</source>
        <translation>Un divisor, con sus parámetros S</translation>
    </message>
    <message>
        <source>A splitter, from simulated sweeps</source>
        <translation>Un divisor, con barridos simulados</translation>
    </message>
    <message>
        <source>A spot: with the phase known, the mismatch can be corrected.</source>
        <translation>Un punto: conocida la fase, la desadaptación se puede corregir.</translation>
    </message>
    <message>
        <source>A standard or instrument that the inputs come from. The certificate cites it for traceability.</source>
        <translation>Un patrón o instrumento del que provienen las entradas. El certificado lo cita para la trazabilidad.</translation>
    </message>
    <message>
        <source>A step attenuator</source>
        <translation>Un atenuador por pasos</translation>
    </message>
    <message>
        <source>A transfer counts its sensors&apos; zero, noise and drift, and the standard&apos;s linearity.</source>
        <translation>Una transferencia incluye el cero, el ruido y la deriva de sus sensores, y la linealidad del patrón.</translation>
    </message>
    <message>
        <source>A transfer takes the standard&apos;s accuracy from its cal factor. If that does not cover it, enter it as a further row; then remove it here.</source>
        <translation>Una transferencia toma la exactitud del patrón de su factor de calibración. Si este no la abarca, ingrésela como fila adicional; luego quítela de aquí.</translation>
    </message>
    <message>
        <source>A voltage or current is multiplied or divided by 10^(A/10). That is for powers; here it is 10^(A/20). If the figure stands for a power, as a square-law detector&apos;s does, type it with no unit.</source>
        <translation>Una tensión o corriente se multiplica o divide por 10^(A/10). Eso es para potencias; aquí es 10^(A/20). Si el dato representa una potencia, como el de un detector cuadrático, escríbalo sin unidad.</translation>
    </message>
    <message>
        <source>A&amp;ddress</source>
        <translation>&amp;Dirección</translation>
    </message>
    <message>
        <source>AN 1449-3, chapter III.</source>
        <translation>AN 1449-3, capítulo III.</translation>
    </message>
    <message>
        <source>AN 1449-3, table 4-1.</source>
        <translation>AN 1449-3, tabla 4-1.</translation>
    </message>
    <message>
        <source>AN 1449-3, table 4-3.</source>
        <translation>AN 1449-3, tabla 4-3.</translation>
    </message>
    <message>
        <source>AN 1449-3, table 4-4.</source>
        <translation>AN 1449-3, tabla 4-4.</translation>
    </message>
    <message>
        <source>About %1</source>
        <translation>Aprox. %1</translation>
    </message>
    <message>
        <source>About %1 to %2</source>
        <translation>Aprox. de %1 a %2</translation>
    </message>
    <message>
        <source>Absolute accuracy</source>
        <translation>Exactitud absoluta</translation>
    </message>
    <message>
        <source>Absorbed power</source>
        <translation>Potencia absorbida</translation>
    </message>
    <message>
        <source>Accreditation</source>
        <translation>Acreditación</translation>
    </message>
    <message>
        <source>Accredited &amp;capability (CMC)…</source>
        <translation>&amp;Capacidad acreditada (CMC)…</translation>
    </message>
    <message>
        <source>Accredited capability</source>
        <translation>Capacidad acreditada</translation>
    </message>
    <message>
        <source>Adapter</source>
        <translation>Adaptador</translation>
    </message>
    <message>
        <source>Add &quot;%1&quot;</source>
        <translation>Agregar «%1»</translation>
    </message>
    <message>
        <source>Add a correlation</source>
        <translation>Agregar una correlación</translation>
    </message>
    <message>
        <source>Add a range of frequencies</source>
        <translation>Agregar un rango de frecuencias</translation>
    </message>
    <message>
        <source>Add a range…</source>
        <translation>Agregar rango…</translation>
    </message>
    <message>
        <source>Add a row</source>
        <translation>Agregar una fila</translation>
    </message>
    <message>
        <source>Add a setting</source>
        <translation>Agregar posición</translation>
    </message>
    <message>
        <source>Add frequencies</source>
        <translation>Agregar frecuencias</translation>
    </message>
    <message>
        <source>Add the columns of another table, such as a reflection beside a cal factor.</source>
        <translation>Agregar las columnas de otra tabla, como una reflexión junto a un factor de calibración.</translation>
    </message>
    <message>
        <source>Add to: %1</source>
        <translation>Agregar a: %1</translation>
    </message>
    <message>
        <source>Add…</source>
        <translation>Agregar…</translation>
    </message>
    <message>
        <source>Advice</source>
        <translation>Consejos</translation>
    </message>
    <message>
        <source>After gb_ stands the key that the result has in GammaBudget&apos;s JSON, or frequency, reflection_magnitude or reflection_phase.</source>
        <translation>Tras gb_ figura la clave que el resultado tiene en el JSON de GammaBudget, o bien frequency, reflection_magnitude o reflection_phase.</translation>
    </message>
    <message>
        <source>Agrees up to here</source>
        <translation>Concuerda hasta aquí</translation>
    </message>
    <message>
        <source>All</source>
        <comment>frequencies</comment>
        <translation>Todas</translation>
    </message>
    <message>
        <source>All ellipses</source>
        <translation>Todas las elipses</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Todos los archivos (*)</translation>
    </message>
    <message>
        <source>All kinds</source>
        <translation>Todos los tipos</translation>
    </message>
    <message>
        <source>All of them</source>
        <translation>Todos</translation>
    </message>
    <message>
        <source>All records are shown: %1.</source>
        <translation>Se muestran todos los registros: %1.</translation>
    </message>
    <message>
        <source>All that was measured</source>
        <translation>Todo lo medido</translation>
    </message>
    <message>
        <source>All the readings are the very ones of %1.</source>
        <translation>Todas las lecturas son idénticas a las de un trabajo anterior (%1).</translation>
    </message>
    <message>
        <source>Also give K relative to</source>
        <translation>Dar también K relativo a</translation>
    </message>
    <message>
        <source>Also measure a device on the test port</source>
        <translation>Medir también un dispositivo en el puerto de prueba</translation>
    </message>
    <message>
        <source>Among the customers&apos; items: %1 more.</source>
        <translation>Entre los ítems de clientes: %1 más.</translation>
    </message>
    <message>
        <source>Among the lab&apos;s own: %1 more.</source>
        <translation>Entre los del laboratorio: %1 más.</translation>
    </message>
    <message>
        <source>An adapter or pad that only one of the two sensors needs. Its loss and mismatch are taken out, so the result is that of the sensor alone.</source>
        <translation>Un adaptador o atenuador fijo que necesita solo uno de los dos sensores. Se descuentan su pérdida y su desadaptación, así que el resultado es el del sensor solo.</translation>
    </message>
    <message>
        <source>An arc is a phase that is only roughly known, drawn to twice its u.</source>
        <translation>Un arco es una fase que solo se conoce aproximadamente, trazada hasta el doble de su u.</translation>
    </message>
    <message>
        <source>An arc: the phase is only roughly known, so it corrects only a part of the mismatch.</source>
        <translation>Un arco: la fase solo se conoce aproximadamente, así que corrige solo una parte de la desadaptación.</translation>
    </message>
    <message>
        <source>An attenuator in front of the sensor. Results refer to its input, so its loss is added to the reading.</source>
        <translation>Un atenuador delante del sensor. Los resultados se refieren a su entrada, así que su pérdida se suma a la lectura.</translation>
    </message>
    <message>
        <source>An attenuator or isolator that is part of the source. Results refer to its output.</source>
        <translation>Un atenuador o aislador que forma parte de la fuente. Los resultados se refieren a su salida.</translation>
    </message>
    <message>
        <source>An equivalent output VSWR of at most 1.1, and readings 6 dB lower. The result is then that of the splitter&apos;s output.</source>
        <translation>ROE de salida equivalente de 1.1 como máximo y lecturas 6 dB más bajas. El resultado es entonces el de la salida del divisor.</translation>
    </message>
    <message>
        <source>An input in dBm is used as an exponent, but it enters in watts already. Use it as it is.</source>
        <translation>Una entrada en dBm se usa como exponente, pero ya se toma en watts. Úsela tal como está.</translation>
    </message>
    <message>
        <source>An input in ° is turned into radians, but it enters in radians already. Use it as it is.</source>
        <translation>Una entrada en ° se convierte a radianes, pero ya se toma en radianes. Úsela tal como está.</translation>
    </message>
    <message>
        <source>An input without a unit is added to one that enters in %1, with no prefix. Give both their units.</source>
        <translation>Una entrada sin unidad se suma a otra que se toma en %1, sin prefijo. Indique la unidad de ambas.</translation>
    </message>
    <message>
        <source>An instrument that was calibrated here shares reflections with that calibration. Counting them once can lower U or raise it.</source>
        <translation>Un instrumento calibrado aquí comparte reflexiones con esa calibración. Contarlas una sola vez puede reducir o aumentar U.</translation>
    </message>
    <message>
        <source>An isolator&apos;s isolation. Left out, it equals the attenuation.</source>
        <translation>El aislamiento de un aislador. Si se omite, es igual a la atenuación.</translation>
    </message>
    <message>
        <source>An uncertainty in % beside the standard&apos;s cal factor is taken as a share of it, and not in percentage points.</source>
        <translation>Una incertidumbre en % junto al factor de calibración del patrón se toma como proporción de este, y no en puntos porcentuales.</translation>
    </message>
    <message>
        <source>Analyser</source>
        <translation>Analizador</translation>
    </message>
    <message>
        <source>Analyser linearity</source>
        <translation>Linealidad del analizador</translation>
    </message>
    <message>
        <source>Analyser model</source>
        <translation>Modelo del analizador</translation>
    </message>
    <message>
        <source>Analyser model, with typical figures</source>
        <translation>Modelo del analizador, con valores típicos</translation>
    </message>
    <message>
        <source>Analyser model: its terms are incomplete</source>
        <translation>Modelo del analizador: faltan términos</translation>
    </message>
    <message>
        <source>Any due date</source>
        <translation>Cualquier vencimiento</translation>
    </message>
    <message>
        <source>Anything else that bears on the result: connector repeatability, a cable&apos;s loss, temperature. A positive correction raises the result.</source>
        <translation>Todo lo demás que influya en el resultado: repetibilidad del conector, pérdida de un cable, temperatura. Una corrección positiva aumenta el resultado.</translation>
    </message>
    <message>
        <source>Approvals</source>
        <translation>Aprobaciones</translation>
    </message>
    <message>
        <source>Approve or return submission %1</source>
        <translation>Aprobar o devolver el envío %1</translation>
    </message>
    <message>
        <source>Approved by %1</source>
        <translation>Aprobado por %1</translation>
    </message>
    <message>
        <source>Approved by %1, as %2</source>
        <translation>Aprobado por %1, como %2</translation>
    </message>
    <message>
        <source>Approved by: name and signature</source>
        <translation>Aprobado por: nombre y firma</translation>
    </message>
    <message>
        <source>Approver</source>
        <translation>Aprobador</translation>
    </message>
    <message>
        <source>Approving gives it the next number, in your name, and stores it for good.</source>
        <translation>Al aprobarlo, recibe el número siguiente, a nombre de usted, y se guarda definitivamente.</translation>
    </message>
    <message>
        <source>As a plain ratio: −94 dB is 0.00002.</source>
        <translation>Como razón simple: −94 dB es 0.00002.</translation>
    </message>
    <message>
        <source>As found</source>
        <translation>Como se recibió</translation>
    </message>
    <message>
        <source>As found is before any adjustment or repair, and as left is after it.</source>
        <translation>«Como se recibió» es antes de todo ajuste o reparación, y «como se entrega», después.</translation>
    </message>
    <message>
        <source>As issued</source>
        <translation>Como se emitió</translation>
    </message>
    <message>
        <source>As left</source>
        <translation>Como se entrega</translation>
    </message>
    <message>
        <source>As numbered in the file.</source>
        <translation>Según la numeración del archivo.</translation>
    </message>
    <message>
        <source>As plain ratios, degrees and dB:</source>
        <translation>Como razones simples, grados y dB:</translation>
    </message>
    <message>
        <source>As the system</source>
        <translation>El del sistema</translation>
    </message>
    <message>
        <source>As typed: %1. The inputs enter in base units, with angles in radians.</source>
        <translation>Tal como se escribió: %1. Las entradas se toman en unidades base, con los ángulos en radianes.</translation>
    </message>
    <message>
        <source>Assumed: %1</source>
        <translation>Supuesto de este cálculo. %1</translation>
    </message>
    <message>
        <source>At %1</source>
        <translation>En %1</translation>
    </message>
    <message>
        <source>At %1 (interpolated)</source>
        <translation>En %1 (interpolado)</translation>
    </message>
    <message numerus="yes">
        <source>At %1 of %n point(s) (%2), the readings are the very ones of %3.</source>
        <translation>
            <numerusform>En %1 de %n punto (%2), las lecturas son idénticas a las de un trabajo anterior (%3).</numerusform>
            <numerusform>En %1 de %n puntos (%2), las lecturas son idénticas a las de un trabajo anterior (%3).</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>At %1 of %n point(s), it has moved by more than the two certificates&apos; uncertainties explain. Check the entries, and then the worksheets that relied on it.</source>
        <translation>
            <numerusform>En %1 de %n punto, cambió más de lo que explican las incertidumbres de los dos certificados. Verifique los datos, y luego las hojas de trabajo que se basaron en él.</numerusform>
            <numerusform>En %1 de %n puntos, cambió más de lo que explican las incertidumbres de los dos certificados. Verifique los datos, y luego las hojas de trabajo que se basaron en él.</numerusform>
        </translation>
    </message>
    <message>
        <source>At most</source>
        <translation>Como máximo</translation>
    </message>
    <message>
        <source>At the readings&apos; means, R is multiplied by (%1 / Pdut) / (%2 / Pstd).</source>
        <translation>Con las medias de las lecturas, R se multiplica por (%1 / Pdut) / (%2 / Pstd).</translation>
    </message>
    <message>
        <source>Attachments</source>
        <translation>Adjuntos</translation>
    </message>
    <message>
        <source>Attenuation</source>
        <translation>Atenuación</translation>
    </message>
    <message>
        <source>Attenuation (dB)</source>
        <translation>Atenuación (dB)</translation>
    </message>
    <message>
        <source>Attenuation in the file</source>
        <translation>Atenuación según el archivo</translation>
    </message>
    <message>
        <source>Attenuator</source>
        <translation>Atenuador</translation>
    </message>
    <message>
        <source>Attenuator input</source>
        <translation>Entrada del atenuador</translation>
    </message>
    <message>
        <source>Attenuator output</source>
        <translation>Salida del atenuador</translation>
    </message>
    <message>
        <source>Author</source>
        <translation>Autor</translation>
    </message>
    <message>
        <source>Authorisation</source>
        <translation>Autorización</translation>
    </message>
    <message>
        <source>Back up the library</source>
        <translation>Hacer una copia de seguridad de la biblioteca</translation>
    </message>
    <message>
        <source>Backed up to %1</source>
        <translation>Copia de seguridad guardada en %1</translation>
    </message>
    <message>
        <source>Backing up…</source>
        <translation>Haciendo la copia de seguridad…</translation>
    </message>
    <message>
        <source>Backup</source>
        <translation>Copia de seguridad</translation>
    </message>
    <message>
        <source>Backups</source>
        <translation>Copias de seguridad</translation>
    </message>
    <message>
        <source>Band</source>
        <translation>Banda</translation>
    </message>
    <message>
        <source>Before the Monte Carlo trials: %1</source>
        <translation>Antes de los ensayos de Monte Carlo: %1</translation>
    </message>
    <message>
        <source>Behind the pad, S22p + Tp·Γg / (1 − S11p·Γg) takes the place of Γg; Tp = S21p·S12p</source>
        <translation>Tras el atenuador fijo, S22p + Tp·Γg / (1 − S11p·Γg) reemplaza a Γg; Tp = S21p·S12p</translation>
    </message>
    <message>
        <source>Below</source>
        <comment>a percentile of a reflection</comment>
        <translation>Menor que</translation>
    </message>
    <message>
        <source>Below is only the point %1.</source>
        <translation>Abajo se ve solo el punto %1.</translation>
    </message>
    <message>
        <source>Beside it are the bounds that the older methods give.</source>
        <translation>A su lado están las cotas que dan los métodos más antiguos.</translation>
    </message>
    <message>
        <source>Beside mismatch and scatter, the budget has less than 0.001 dB for each 10 dB, and hardly any receiver is that good. Enter its linearity as a further row. A reading that has no repeats may be given its uncertainty instead.</source>
        <translation>Aparte de la desadaptación y la dispersión, el presupuesto tiene menos de 0.001 dB por cada 10 dB, y casi ningún receptor es tan bueno. Ingrese su linealidad como fila adicional. Si una lectura no tiene repeticiones, puede indicar en cambio su incertidumbre.</translation>
    </message>
    <message>
        <source>Between the cal factor&apos;s errors at any two frequencies, from −1 to 1, if the certificate states it. What they have in common cancels in a relative cal factor.</source>
        <translation>Entre los errores del factor de calibración a dos frecuencias cualesquiera, de −1 a 1, si el certificado la indica. Lo que tienen en común se cancela en un factor de calibración relativo.</translation>
    </message>
    <message>
        <source>Beyond U</source>
        <translation>Supera U</translation>
    </message>
    <message>
        <source>Both sensors are taken to have been read with the meter&apos;s cal factor at 100 %.</source>
        <translation>Se supone que ambos sensores se leyeron con el factor de calibración del medidor en 100 %.</translation>
    </message>
    <message>
        <source>Browse for: %1</source>
        <translation>Buscar el archivo de: %1</translation>
    </message>
    <message>
        <source>Browse…</source>
        <translation>Examinar…</translation>
    </message>
    <message>
        <source>Budget</source>
        <translation>Presupuesto</translation>
    </message>
    <message>
        <source>By chance, about one point in twenty lies above the line.</source>
        <translation>Por azar, cerca de uno de cada veinte puntos queda por encima de la línea.</translation>
    </message>
    <message>
        <source>C&amp;ountry</source>
        <translation>Paí&amp;s</translation>
    </message>
    <message>
        <source>CSV (*.csv)</source>
        <translation>CSV (*.csv)</translation>
    </message>
    <message>
        <source>CV[%1,%1] to CV[%2,%2] are no covariance matrix</source>
        <translation>los elementos CV[%1,%1] a CV[%2,%2] no forman una matriz de covarianza</translation>
    </message>
    <message>
        <source>Cal factor</source>
        <translation>Factor de calibración</translation>
    </message>
    <message>
        <source>Cal factor (%)</source>
        <translation>Factor de calibración (%)</translation>
    </message>
    <message>
        <source>Cal factor that the meter applied</source>
        <translation>Factor de cal. que aplicó el medidor</translation>
    </message>
    <message>
        <source>Calculated</source>
        <translation>Calculado</translation>
    </message>
    <message>
        <source>Calculating…</source>
        <translation>Calculando…</translation>
    </message>
    <message>
        <source>Calibrate</source>
        <translation>Calibrar</translation>
    </message>
    <message>
        <source>Calibrated</source>
        <translation>Calibrado</translation>
    </message>
    <message>
        <source>Calibrated by %1</source>
        <translation>Calibrado por %1</translation>
    </message>
    <message>
        <source>Calibrated here</source>
        <translation>Calibrado aquí</translation>
    </message>
    <message>
        <source>Calibration certificate</source>
        <translation>Certificado de calibración</translation>
    </message>
    <message>
        <source>Calibration certificate %1</source>
        <translation>Certificado de calibración %1</translation>
    </message>
    <message>
        <source>Calibration due</source>
        <translation>Vencimiento de la calibración</translation>
    </message>
    <message>
        <source>Calibration due: %1</source>
        <translation>Vencimiento de la calibración: %1</translation>
    </message>
    <message>
        <source>Calibration kit</source>
        <translation>Kit de calibración</translation>
    </message>
    <message>
        <source>Calibration results</source>
        <translation>Resultados de la calibración</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
    <message>
        <source>Capability</source>
        <translation>Capacidad</translation>
    </message>
    <message>
        <source>Certificate</source>
        <translation>Certificado</translation>
    </message>
    <message>
        <source>Certificate %1</source>
        <translation>Certificado %1</translation>
    </message>
    <message>
        <source>Certificate number</source>
        <translation>Número de certificado</translation>
    </message>
    <message>
        <source>Certificate&apos;s decimal mark</source>
        <translation>Signo decimal del certificado</translation>
    </message>
    <message>
        <source>Certificate&apos;s language</source>
        <translation>Idioma del certificado</translation>
    </message>
    <message>
        <source>Chain</source>
        <translation>Cadena</translation>
    </message>
    <message>
        <source>Chance within limits</source>
        <translation>Prob. de conformidad</translation>
    </message>
    <message>
        <source>Change</source>
        <comment>the difference between two figures</comment>
        <translation>Cambio</translation>
    </message>
    <message>
        <source>Change an input</source>
        <translation>Cambiar una entrada</translation>
    </message>
    <message>
        <source>Change from one connection to the next</source>
        <translation>Cambio de una conexión a otra</translation>
    </message>
    <message>
        <source>Change how the certificate is written</source>
        <translation>Cambiar cómo se escribe el certificado</translation>
    </message>
    <message>
        <source>Change of reflection at this connection</source>
        <translation>Cambio de la reflexión en esta conexión</translation>
    </message>
    <message>
        <source>Change the readings&apos; columns</source>
        <translation>Cambiar las columnas de las lecturas</translation>
    </message>
    <message>
        <source>Change the settings</source>
        <translation>Cambiar las posiciones</translation>
    </message>
    <message>
        <source>Change them</source>
        <translation>Cambiarlos</translation>
    </message>
    <message>
        <source>Changed since it was issued as worksheet %1.</source>
        <translation>Modificado desde que se emitió como hoja de trabajo %1.</translation>
    </message>
    <message>
        <source>Changed: %1</source>
        <translation>Cambios: %1</translation>
    </message>
    <message>
        <source>Check against this &amp;version</source>
        <translation>Verificar con esta &amp;versión</translation>
    </message>
    <message>
        <source>Check that table %1 is the right one, or choose another.</source>
        <translation>Verifique que la tabla %1 sea la correcta, o elija otra.</translation>
    </message>
    <message>
        <source>Check that table %1, under &quot;%2&quot;, is the right one, or choose another.</source>
        <translation>Verifique que la tabla %1, bajo «%2», sea la correcta, o elija otra.</translation>
    </message>
    <message>
        <source>Check that this is how you measured</source>
        <translation>Verifique que midió de esta manera</translation>
    </message>
    <message>
        <source>Checked and approved by %1: signature and date</source>
        <translation>Revisado y aprobado por %1: firma y fecha</translation>
    </message>
    <message>
        <source>Checked and approved by: signature and date</source>
        <translation>Revisado y aprobado por: firma y fecha</translation>
    </message>
    <message>
        <source>Checking and restoring the backup…</source>
        <translation>Verificando y restaurando la copia de seguridad…</translation>
    </message>
    <message>
        <source>Checking every point by Monte Carlo…</source>
        <translation>Verificando cada punto por Monte Carlo…</translation>
    </message>
    <message>
        <source>Checking the backup…</source>
        <translation>Verificando la copia de seguridad…</translation>
    </message>
    <message>
        <source>Choose a backup</source>
        <translation>Elegir una copia de seguridad</translation>
    </message>
    <message>
        <source>Choose a library, or name a new one</source>
        <translation>Elegir una biblioteca, o dar nombre a una nueva</translation>
    </message>
    <message>
        <source>Choose a logo…</source>
        <translation>Elegir un logotipo…</translation>
    </message>
    <message>
        <source>Choose a profile on the left.</source>
        <translation>Elija un perfil a la izquierda.</translation>
    </message>
    <message>
        <source>Choose a revision to see it under the other tabs.</source>
        <translation>Elija una revisión para verla en las otras pestañas.</translation>
    </message>
    <message>
        <source>Choose a standard</source>
        <translation>Elija un patrón</translation>
    </message>
    <message>
        <source>Choose another…</source>
        <translation>Elegir otra…</translation>
    </message>
    <message>
        <source>Choose the Monte Carlo interval where the distribution is lopsided or has hard limits.</source>
        <translation>Elija el intervalo de Monte Carlo si la distribución es asimétrica o acotada.</translation>
    </message>
    <message>
        <source>Choose the standard that has come back.</source>
        <translation>Elija el patrón que volvió de su calibración.</translation>
    </message>
    <message>
        <source>Choose the unit of &quot;%1&quot;.</source>
        <translation>Elija la unidad de «%1».</translation>
    </message>
    <message>
        <source>Choose what is reported</source>
        <translation>Elegir qué se informa</translation>
    </message>
    <message>
        <source>Choose where &quot;%1&quot; goes, or leave it out.</source>
        <translation>Elija adónde va «%1», u omita esa columna.</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>Elegir…</translation>
    </message>
    <message>
        <source>Clear cells</source>
        <translation>Borrar celdas</translation>
    </message>
    <message>
        <source>Clear this if the meter was at 100 % while it was calibrated on its power reference.</source>
        <translation>Desmarque esta casilla si el medidor estaba en 100 % mientras se calibraba con su referencia de potencia.</translation>
    </message>
    <message>
        <source>Clear this if the meter was left at 100 %. The reading is then divided by the sensor&apos;s cal factor.</source>
        <translation>Desmarque esta casilla si el medidor se dejó en 100 %. La lectura se divide entonces por el factor de calibración del sensor.</translation>
    </message>
    <message>
        <source>Click an instrument to fill in its form. The dotted ones are optional.</source>
        <translation>Haga clic en un instrumento para completar su formulario. Los punteados son opcionales.</translation>
    </message>
    <message>
        <source>Click one, or press Enter in a form, to go to its field. The result appears here by itself.</source>
        <translation>Haga clic en uno, o pulse Intro en un formulario, para ir a su campo. El resultado aparece aquí automáticamente.</translation>
    </message>
    <message>
        <source>Click to show or hide its parts.</source>
        <translation>Haga clic para mostrar u ocultar sus partes.</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Cerrar</translation>
    </message>
    <message>
        <source>Co&amp;rrect it</source>
        <translation>Co&amp;rregirla</translation>
    </message>
    <message>
        <source>Column %1</source>
        <translation>Columna %1</translation>
    </message>
    <message>
        <source>Column %1 is left out. If it is another run&apos;s zero, subtract it too, or that run takes the wrong one.</source>
        <translation>La columna %1 se omite. Si es el cero de otra serie, réstelo también, o esa serie tomará un cero equivocado.</translation>
    </message>
    <message>
        <source>Column %1, &quot;%2&quot;: %3</source>
        <translation>Columna %1, «%2»: %3</translation>
    </message>
    <message>
        <source>Column %1: %2</source>
        <translation>Columna %1: %2</translation>
    </message>
    <message>
        <source>Combined standard uncertainty</source>
        <translation>Incertidumbre estándar combinada</translation>
    </message>
    <message>
        <source>Combined, %1</source>
        <translation>Combinada, %1</translation>
    </message>
    <message>
        <source>Comma: 0,5</source>
        <translation>Coma: 0,5</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>Comparar</translation>
    </message>
    <message>
        <source>Compare adds the results from more, or less, of the reflection data.</source>
        <translation>Comparar agrega los resultados con más, o menos, datos de reflexión.</translation>
    </message>
    <message>
        <source>Compare the two sides, and then press Import.</source>
        <translation>Compare ambos lados y luego pulse Importar.</translation>
    </message>
    <message>
        <source>Complex, as a reflection</source>
        <translation>Compleja, como una reflexión</translation>
    </message>
    <message>
        <source>Condition of the item</source>
        <translation>Estado del ítem</translation>
    </message>
    <message>
        <source>Condition: %1</source>
        <translation>Estado: %1</translation>
    </message>
    <message>
        <source>Conditional fail</source>
        <translation>No cumple condicionalmente</translation>
    </message>
    <message>
        <source>Conditional pass</source>
        <translation>Cumple condicionalmente</translation>
    </message>
    <message>
        <source>Conditions</source>
        <translation>Condiciones</translation>
    </message>
    <message>
        <source>Conformity</source>
        <translation>Conformidad</translation>
    </message>
    <message>
        <source>Conformity of %1</source>
        <translation>Conformidad de %1</translation>
    </message>
    <message>
        <source>Conformity of %1: %2 %3</source>
        <translation>Conformidad de %1: %2 %3</translation>
    </message>
    <message>
        <source>Conjugate mismatch loss</source>
        <translation>Pérdida por desadaptación conjugada</translation>
    </message>
    <message>
        <source>Connector clean and in gauge</source>
        <translation>Conector limpio y dentro de cotas</translation>
    </message>
    <message>
        <source>Connector reflection</source>
        <translation>Reflexión del conector</translation>
    </message>
    <message>
        <source>Connector repeatability</source>
        <translation>Repetibilidad del conector</translation>
    </message>
    <message>
        <source>Connector transmission</source>
        <translation>Transmisión del conector</translation>
    </message>
    <message>
        <source>Contribution</source>
        <translation>Contribución</translation>
    </message>
    <message>
        <source>Contribution (rms)</source>
        <translation>Contribución (rms)</translation>
    </message>
    <message>
        <source>Contributions</source>
        <translation>Contribuciones</translation>
    </message>
    <message>
        <source>Copied. Paste it into a spreadsheet.</source>
        <translation>Copiado. Péguelo en una hoja de cálculo.</translation>
    </message>
    <message>
        <source>Copies the chosen cell into the empty cells below it, as for a k that all rows share.</source>
        <translation>Copia la celda elegida en las celdas vacías de abajo, como para un k común a todas las filas.</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Copiar</translation>
    </message>
    <message>
        <source>Copy of %1</source>
        <translation>Copia de %1</translation>
    </message>
    <message>
        <source>Copy the new certificate&apos;s number, dates and figures, or import its table.</source>
        <translation>Copie el número, las fechas y los valores del nuevo certificado, o importe su tabla.</translation>
    </message>
    <message>
        <source>Correct %1</source>
        <translation>Corregir %1</translation>
    </message>
    <message>
        <source>Correct the job, and then issue it: it will replace worksheet %1.</source>
        <translation>Corrija el trabajo y luego emítalo: reemplazará la hoja de trabajo %1.</translation>
    </message>
    <message>
        <source>Correct the marked entry, or leave it empty for now.</source>
        <translation>Corrija el dato marcado o déjelo vacío por ahora.</translation>
    </message>
    <message>
        <source>Corrected by</source>
        <translation>Corregido por</translation>
    </message>
    <message>
        <source>Corrected minus certified</source>
        <translation>Corregido menos certificado</translation>
    </message>
    <message>
        <source>Corrected reflection of the device</source>
        <translation>Reflexión corregida del dispositivo</translation>
    </message>
    <message>
        <source>Corrected results, uncertainty budgets and worksheets for RF calibration. New here? Open the first example, change a number, and watch the right side. F1 opens the manual.</source>
        <translation>Resultados corregidos, presupuestos de incertidumbre y hojas de trabajo para calibrar en RF. ¿Primera vez? Abra el primer ejemplo, cambie un número y mire a la derecha. F1 abre el manual.</translation>
    </message>
    <message>
        <source>Corrected rule: %1</source>
        <translation>Regla corregida: %1</translation>
    </message>
    <message>
        <source>Corrected, Γ = (Γm − Ed) / (Er + Es·(Γm − Ed))</source>
        <translation>Con corrección, Γ = (Γm − Ed) / (Er + Es·(Γm − Ed))</translation>
    </message>
    <message>
        <source>Correction</source>
        <translation>Corrección</translation>
    </message>
    <message>
        <source>Corrections</source>
        <comment>of an issued worksheet</comment>
        <translation>Correcciones</translation>
    </message>
    <message>
        <source>Correlation</source>
        <translation>Correlación</translation>
    </message>
    <message>
        <source>Correlation %1</source>
        <translation>Correlación %1</translation>
    </message>
    <message>
        <source>Correlation coefficient</source>
        <translation>Coeficiente de correlación</translation>
    </message>
    <message>
        <source>Correlation of %1 with %2</source>
        <translation>Correlación de %1 con %2</translation>
    </message>
    <message>
        <source>Correlation over frequency</source>
        <translation>Correlación entre frecuencias</translation>
    </message>
    <message>
        <source>Correlations</source>
        <translation>Correlaciones</translation>
    </message>
    <message>
        <source>Correlations: %1.</source>
        <translation>Correlaciones: %1.</translation>
    </message>
    <message>
        <source>Count what they share once</source>
        <translation>Contar una sola vez lo que comparten</translation>
    </message>
    <message>
        <source>Country</source>
        <translation>País</translation>
    </message>
    <message>
        <source>Covariance</source>
        <translation>Covarianza</translation>
    </message>
    <message>
        <source>Covariance of %1: Re·Re, Re·Im, Im·Im</source>
        <translation>Covarianza de %1: Re·Re, Re·Im, Im·Im</translation>
    </message>
    <message>
        <source>Coverage</source>
        <translation>Cobertura</translation>
    </message>
    <message>
        <source>Coverage and method</source>
        <translation>Cobertura y método</translation>
    </message>
    <message>
        <source>Coverage factor</source>
        <translation>Factor de cobertura</translation>
    </message>
    <message>
        <source>Coverage probability</source>
        <translation>Probabilidad de cobertura</translation>
    </message>
    <message>
        <source>Customer</source>
        <translation>Cliente</translation>
    </message>
    <message>
        <source>Customer&apos;s address</source>
        <translation>Dirección del cliente</translation>
    </message>
    <message>
        <source>Customers&apos; items</source>
        <translation>Ítems de clientes</translation>
    </message>
    <message>
        <source>Cut</source>
        <translation>Cortar</translation>
    </message>
    <message>
        <source>DIFFERS</source>
        <translation>DIFIERE</translation>
    </message>
    <message>
        <source>DRAFT</source>
        <translation>BORRADOR</translation>
    </message>
    <message>
        <source>DRAFT, not issued</source>
        <translation>BORRADOR, no emitido</translation>
    </message>
    <message>
        <source>Data</source>
        <translation>Datos</translation>
    </message>
    <message>
        <source>Data sheet or certificate</source>
        <translation>Hoja de datos o certificado</translation>
    </message>
    <message>
        <source>Data-sheet limit beside the measured value</source>
        <translation>Límite de la hoja de datos junto al valor medido</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Fecha</translation>
    </message>
    <message>
        <source>Date measured</source>
        <translation>Fecha de medición</translation>
    </message>
    <message>
        <source>Date of calibration</source>
        <translation>Fecha de calibración</translation>
    </message>
    <message>
        <source>Date of issue</source>
        <translation>Fecha de emisión</translation>
    </message>
    <message>
        <source>Date of measurement</source>
        <translation>Fecha de medición</translation>
    </message>
    <message>
        <source>Date of receipt</source>
        <translation>Fecha de recepción</translation>
    </message>
    <message>
        <source>Decimal comma</source>
        <translation>Coma decimal</translation>
    </message>
    <message>
        <source>Decimal point</source>
        <translation>Punto decimal</translation>
    </message>
    <message>
        <source>Decision</source>
        <translation>Decisión</translation>
    </message>
    <message>
        <source>Decision (probability)</source>
        <translation>Decisión (probabilidad)</translation>
    </message>
    <message>
        <source>Decision on %1</source>
        <translation>Decisión sobre %1</translation>
    </message>
    <message>
        <source>Decision rule</source>
        <translation>Regla de decisión</translation>
    </message>
    <message>
        <source>Decision rule: guard band of U (ILAC G8). A value within U of a limit passes or fails only conditionally.</source>
        <translation>Regla de decisión: banda de guarda igual a U (ILAC G8). Si un valor dista de un límite menos de U, el dictamen de «cumple» o «no cumple» es solo condicional.</translation>
    </message>
    <message>
        <source>Decision rule: simple acceptance (ILAC G8). A value inside the limits passes, whatever its uncertainty.</source>
        <translation>Regla de decisión: aceptación simple (ILAC G8). Un valor dentro de los límites cumple, cualquiera que sea su incertidumbre.</translation>
    </message>
    <message>
        <source>Decisions</source>
        <translation>Decisiones</translation>
    </message>
    <message>
        <source>Degrees of freedom</source>
        <translation>Grados de libertad</translation>
    </message>
    <message>
        <source>Degrees of freedom; infinite if left out.</source>
        <translation>Grados de libertad; infinitos si se omiten.</translation>
    </message>
    <message>
        <source>Degrees of freedom; infinite if left out. Type from-k to infer them from the k of a 95 % region.</source>
        <translation>Grados de libertad; infinitos si se omiten. Escriba from-k para deducirlos del k de una región del 95 %.</translation>
    </message>
    <message>
        <source>Describe an input</source>
        <translation>Describir una entrada</translation>
    </message>
    <message>
        <source>Description of %1</source>
        <translation>Descripción de %1</translation>
    </message>
    <message>
        <source>Description of the result</source>
        <translation>Descripción del resultado</translation>
    </message>
    <message>
        <source>Detail</source>
        <translation>Detalle</translation>
    </message>
    <message>
        <source>Details</source>
        <translation>Detalles</translation>
    </message>
    <message>
        <source>Deviations from the method</source>
        <translation>Desviaciones del método</translation>
    </message>
    <message>
        <source>Device input</source>
        <translation>Entrada del dispositivo</translation>
    </message>
    <message>
        <source>Device output</source>
        <translation>Salida del dispositivo</translation>
    </message>
    <message>
        <source>Difference over its uncertainty (up to 1 agrees)</source>
        <translation>Diferencia dividida por su incertidumbre (hasta 1, concuerda)</translation>
    </message>
    <message>
        <source>Difference ÷ U</source>
        <translation>Diferencia ÷ U</translation>
    </message>
    <message>
        <source>Digital calibration certificate (*.xml)</source>
        <translation>Certificado de calibración digital (*.xml)</translation>
    </message>
    <message>
        <source>Direct Method</source>
        <translation>Método directo</translation>
    </message>
    <message>
        <source>Directivity</source>
        <translation>Directividad</translation>
    </message>
    <message>
        <source>Discard it</source>
        <translation>Descartarlo</translation>
    </message>
    <message>
        <source>Distance</source>
        <translation>Distancia</translation>
    </message>
    <message>
        <source>Distribution</source>
        <translation>Distribución</translation>
    </message>
    <message>
        <source>Divisor</source>
        <translation>Divisor</translation>
    </message>
    <message>
        <source>Don&apos;t use it</source>
        <translation>No usarla</translation>
    </message>
    <message>
        <source>Draft of a calibration certificate</source>
        <translation>Borrador de certificado de calibración</translation>
    </message>
    <message>
        <source>Drawing the documents…</source>
        <translation>Generando los documentos…</translation>
    </message>
    <message>
        <source>Drift</source>
        <translation>Deriva</translation>
    </message>
    <message>
        <source>Drift of the cal factor</source>
        <translation>Deriva del factor de cal.</translation>
    </message>
    <message>
        <source>Drift since the last certificate</source>
        <translation>Deriva desde el último certificado</translation>
    </message>
    <message>
        <source>Drop a file here</source>
        <translation>Arrastre un archivo aquí</translation>
    </message>
    <message>
        <source>Drop the rule</source>
        <translation>Quitar la regla</translation>
    </message>
    <message>
        <source>Drop the sweeps here, one file for each connection.</source>
        <translation>Arrastre aquí los barridos, un archivo por cada conexión.</translation>
    </message>
    <message>
        <source>Due</source>
        <translation>Vence</translation>
    </message>
    <message>
        <source>Due</source>
        <comment>a column of dates</comment>
        <translation>Vence</translation>
    </message>
    <message>
        <source>Due date</source>
        <translation>Fecha de vencimiento</translation>
    </message>
    <message numerus="yes">
        <source>Due within %n day(s)</source>
        <translation>
            <numerusform>Vencen en %n día o menos</numerusform>
            <numerusform>Vencen en %n días o menos</numerusform>
        </translation>
    </message>
    <message>
        <source>Dynamic accuracy near 0 dB.</source>
        <translation>La exactitud dinámica cerca de 0 dB.</translation>
    </message>
    <message>
        <source>E&amp;xport…</source>
        <translation>E&amp;xportar…</translation>
    </message>
    <message>
        <source>E4412A no. 3</source>
        <translation>E4412A n.º 3</translation>
    </message>
    <message>
        <source>EA-4/02, example S6. Its figures were read from transcriptions of the guide.</source>
        <translation>EA-4/02, ejemplo S6. Sus valores se leyeron de transcripciones de la guía.</translation>
    </message>
    <message>
        <source>EA-4/02, example S7. Its figures were read from transcriptions of the guide.</source>
        <translation>EA-4/02, ejemplo S7. Sus valores se leyeron de transcripciones de la guía.</translation>
    </message>
    <message>
        <source>Each X is a further row: its effect on the result, as a factor about 1.</source>
        <translation>Cada X es una fila adicional: su efecto sobre el resultado, como factor en torno a 1.</translation>
    </message>
    <message>
        <source>Each X is a further row: its effect on the result, in dB.</source>
        <translation>Cada X es una fila adicional: su efecto sobre el resultado, en dB.</translation>
    </message>
    <message>
        <source>Each job can have its own language and decimal mark. The texts above are printed as they are typed, in any language.</source>
        <translation>Cada trabajo puede tener su propio idioma y signo decimal. Los textos de arriba se imprimen tal como se escriben, en cualquier idioma.</translation>
    </message>
    <message>
        <source>Each moves the result by</source>
        <translation>Cada una mueve el resultado en</translation>
    </message>
    <message>
        <source>Each of P1 and P2 is its reading times the instrumentation.</source>
        <translation>P1 y P2 son cada una su lectura multiplicada por el factor de instrumentación.</translation>
    </message>
    <message>
        <source>Each point</source>
        <translation>Cada punto</translation>
    </message>
    <message>
        <source>Each point had %1 trials, with seed %2.</source>
        <translation>Se ejecutaron %1 ensayos por punto, con la semilla %2.</translation>
    </message>
    <message>
        <source>Each published example was evaluated by this installation. A tolerance allows for the paper&apos;s rounding, and for the scatter of its Monte Carlo run.</source>
        <translation>Cada ejemplo publicado se evaluó con esta instalación. La tolerancia tiene en cuenta el redondeo de la publicación y la dispersión de su simulación de Monte Carlo.</translation>
    </message>
    <message>
        <source>Each record is worked out with certificate %1 of &quot;%2&quot;, as if that had held at the time. None is changed.</source>
        <translation>Cada registro se calcula con el certificado %1 de «%2», como si hubiera regido en su momento. No se modifica ninguno.</translation>
    </message>
    <message>
        <source>Each record is worked out with revision %1 of &quot;%2&quot;, as if that had held at the time. None is changed.</source>
        <translation>Cada registro se calcula con la revisión %1 de «%2», como si hubiera regido en su momento. No se modifica ninguno.</translation>
    </message>
    <message>
        <source>Each takes the nearest reference reading on its left.</source>
        <translation>Cada una toma la lectura de referencia más cercana a su izquierda.</translation>
    </message>
    <message>
        <source>Each takes the nearest reference reading on its right.</source>
        <translation>Cada una toma la lectura de referencia más cercana a su derecha.</translation>
    </message>
    <message>
        <source>Each takes the nearest zero on its left.</source>
        <translation>Cada una toma el cero más cercano a su izquierda.</translation>
    </message>
    <message>
        <source>Each takes the nearest zero on its right.</source>
        <translation>Cada una toma el cero más cercano a su derecha.</translation>
    </message>
    <message>
        <source>Each with U and k</source>
        <translation>Cada una con U y k</translation>
    </message>
    <message>
        <source>Each with a U-shaped limit</source>
        <translation>Con límite en U</translation>
    </message>
    <message>
        <source>Each with a limit</source>
        <translation>Cada una con un límite</translation>
    </message>
    <message>
        <source>Each with a triangular limit</source>
        <translation>Con límite triangular</translation>
    </message>
    <message>
        <source>Each with u (k = 1)</source>
        <translation>Cada una con u (k = 1)</translation>
    </message>
    <message>
        <source>Earlier certificates</source>
        <translation>Certificados anteriores</translation>
    </message>
    <message>
        <source>Eccentricity</source>
        <translation>Excentricidad</translation>
    </message>
    <message>
        <source>Edit &quot;%1&quot;</source>
        <translation>Editar «%1»</translation>
    </message>
    <message>
        <source>Edit a row</source>
        <translation>Editar una fila</translation>
    </message>
    <message>
        <source>Edit readings</source>
        <translation>Editar las lecturas</translation>
    </message>
    <message>
        <source>Edit the correlations</source>
        <translation>Editar las correlaciones</translation>
    </message>
    <message>
        <source>Edit the equations</source>
        <translation>Editar las ecuaciones</translation>
    </message>
    <message>
        <source>Edit the results</source>
        <translation>Editar los resultados</translation>
    </message>
    <message>
        <source>Edit the worksheet&apos;s details</source>
        <translation>Editar los datos de la hoja de trabajo</translation>
    </message>
    <message>
        <source>Effective efficiency</source>
        <translation>Eficiencia efectiva</translation>
    </message>
    <message>
        <source>Efficiency</source>
        <translation>Eficiencia</translation>
    </message>
    <message>
        <source>End of the band</source>
        <translation>Fin de la banda</translation>
    </message>
    <message>
        <source>End of the certificate.</source>
        <translation>Fin del certificado.</translation>
    </message>
    <message>
        <source>Enlarge</source>
        <translation>Ampliar</translation>
    </message>
    <message>
        <source>Enter each reflection&apos;s magnitude and phase to correct the mismatch.</source>
        <translation>Ingrese el módulo y la fase de cada reflexión para corregir la desadaptación.</translation>
    </message>
    <message>
        <source>Equation</source>
        <translation>Ecuación</translation>
    </message>
    <message>
        <source>Equation %1</source>
        <translation>Ecuación %1</translation>
    </message>
    <message>
        <source>Equations</source>
        <translation>Ecuaciones</translation>
    </message>
    <message>
        <source>Equations, one on each line</source>
        <translation>Ecuaciones, una por línea</translation>
    </message>
    <message>
        <source>Equipment</source>
        <translation>Equipos</translation>
    </message>
    <message>
        <source>Equipment library</source>
        <translation>Biblioteca de equipos</translation>
    </message>
    <message>
        <source>Equipment library</source>
        <comment>toolbar</comment>
        <translation>Biblioteca</translation>
    </message>
    <message>
        <source>Equivalent output SWR or effective source match on a data sheet or certificate. It is not S22.</source>
        <translation>La ROE de salida equivalente o la adaptación de fuente efectiva, en una hoja de datos o un certificado. No es S22.</translation>
    </message>
    <message>
        <source>Equivalent source match</source>
        <translation>Adaptación de fuente equivalente</translation>
    </message>
    <message>
        <source>Equivalent source match of port %1, by the Direct Method</source>
        <translation>Adaptación de fuente equivalente del puerto %1, por el método directo</translation>
    </message>
    <message>
        <source>Equivalent source match of port %1, with port %2 as the input and port %3 as the monitor</source>
        <translation>Adaptación de fuente equivalente del puerto %1, con el puerto %2 como entrada y el puerto %3 como monitor</translation>
    </message>
    <message>
        <source>Equivalent source match, by the Direct Method</source>
        <translation>Adaptación de fuente equivalente, por el método directo</translation>
    </message>
    <message>
        <source>Error bars</source>
        <translation>Barras de error</translation>
    </message>
    <message>
        <source>Error if S22 were taken for the source match</source>
        <translation>Error si se tomara S22 como adaptación de fuente</translation>
    </message>
    <message>
        <source>Error if S22 − S32 were taken for it</source>
        <translation>Error si se tomara S22 − S32 como tal</translation>
    </message>
    <message>
        <source>Evaluating the papers&apos; examples…</source>
        <translation>Evaluando los ejemplos de las publicaciones…</translation>
    </message>
    <message>
        <source>Every change is within the two certificates&apos; uncertainties.</source>
        <translation>Todos los cambios están dentro de las incertidumbres de los dos certificados.</translation>
    </message>
    <message>
        <source>Every column is left out.</source>
        <translation>Se omiten todas las columnas.</translation>
    </message>
    <message>
        <source>Every figure is the same as before. Is this the old certificate&apos;s table?</source>
        <translation>Todos los valores son los mismos de antes. ¿Es esta la tabla del certificado anterior?</translation>
    </message>
    <message>
        <source>Every frequency</source>
        <translation>Todas las frecuencias</translation>
    </message>
    <message>
        <source>Every input is the very one of %1, which was of another item: %2. Enter this unit&apos;s own, and make what is read of each unit a reading, which Next unit clears.</source>
        <translation>Todas las entradas son idénticas a las de un trabajo anterior (%1), que era de otro ítem: %2. Ingrese las de esta unidad, y defina como lectura lo que se lee de cada unidad, para que «Siguiente unidad» lo borre.</translation>
    </message>
    <message>
        <source>Every reflection has an uncertainty of 0, so the mismatch is corrected but adds nothing to U. Enter the uncertainties of the measured reflections.</source>
        <translation>Todas las reflexiones tienen incertidumbre 0, por lo que la desadaptación se corrige pero no aporta nada a U. Introduzca las incertidumbres de las reflexiones medidas.</translation>
    </message>
    <message>
        <source>Every setting has its own in place of it.</source>
        <translation>Cada posición tiene su propio valor en su lugar.</translation>
    </message>
    <message>
        <source>Every standard that an input comes from is taken to be named under Instruments. The statement of traceability rests on that.</source>
        <translation>Se supone que todo patrón del que proviene una entrada figura en Instrumentos. La declaración de trazabilidad se basa en ello.</translation>
    </message>
    <message>
        <source>Every uncertainty and reading that was entered is in the budget.</source>
        <translation>Todas las incertidumbres y lecturas ingresadas están en el presupuesto.</translation>
    </message>
    <message>
        <source>Exact</source>
        <translation>Exacta</translation>
    </message>
    <message>
        <source>Expanded U, with k</source>
        <translation>U expandida, con k</translation>
    </message>
    <message>
        <source>Expanded uncertainty</source>
        <translation>Incertidumbre expandida</translation>
    </message>
    <message>
        <source>Expanded uncertainty, raised to the accredited capability</source>
        <translation>Incertidumbre expandida, aumentada hasta la capacidad acreditada</translation>
    </message>
    <message>
        <source>Expanded, k = %1</source>
        <translation>Expandida, k = %1</translation>
    </message>
    <message>
        <source>Expected</source>
        <translation>Esperado</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exportar</translation>
    </message>
    <message>
        <source>Export as &amp;CSV…</source>
        <translation>Exportar como &amp;CSV…</translation>
    </message>
    <message>
        <source>Export as &amp;Touchstone…</source>
        <translation>Exportar como &amp;Touchstone…</translation>
    </message>
    <message>
        <source>Export as &amp;xlsx…</source>
        <translation>Exportar como &amp;xlsx…</translation>
    </message>
    <message>
        <source>Export as a digital certificate (D&amp;CC)…</source>
        <translation>Exportar como certificado digital (D&amp;CC)…</translation>
    </message>
    <message>
        <source>Export profiles</source>
        <translation>Exportar perfiles</translation>
    </message>
    <message>
        <source>Exporting…</source>
        <translation>Exportando…</translation>
    </message>
    <message>
        <source>FAILED</source>
        <translation>NO SUPERADA</translation>
    </message>
    <message>
        <source>FAILED: within their tolerance, GammaBudget %1 gives only %2 of %3 figures that the sources print, and %4 of %5 that we corrected or recomputed.</source>
        <translation>NO SUPERADA: dentro de su tolerancia, GammaBudget %1 solo reproduce %2 de los %3 valores publicados en las fuentes, y %4 de los %5 que corregimos o recalculamos.</translation>
    </message>
    <message>
        <source>Factor (%)</source>
        <translation>Factor (%)</translation>
    </message>
    <message>
        <source>Fail</source>
        <translation>No cumple</translation>
    </message>
    <message>
        <source>Fails</source>
        <translation>No cumple</translation>
    </message>
    <message>
        <source>Fails at %1 of %2 points: %3</source>
        <translation>No cumple en %1 de los %2 puntos: %3</translation>
    </message>
    <message>
        <source>Fails at all %1 points</source>
        <translation>No cumple en ninguno de los %1 puntos</translation>
    </message>
    <message>
        <source>Fails conditionally</source>
        <translation>No cumple condicionalmente</translation>
    </message>
    <message>
        <source>Fails conditionally at %1 of %2 points: %3</source>
        <translation>No cumple condicionalmente en %1 de los %2 puntos: %3</translation>
    </message>
    <message>
        <source>Fails conditionally at all %1 points</source>
        <translation>En cada uno de los %1 puntos: no cumple condicionalmente</translation>
    </message>
    <message>
        <source>Fi&amp;gures</source>
        <translation>Fi&amp;guras</translation>
    </message>
    <message>
        <source>Field</source>
        <translation>Campo</translation>
    </message>
    <message>
        <source>Figure</source>
        <comment>a number</comment>
        <translation>Valor</translation>
    </message>
    <message>
        <source>Figure %1. %2</source>
        <translation>Figura %1. %2</translation>
    </message>
    <message>
        <source>Figures</source>
        <comment>charts</comment>
        <translation>Figuras</translation>
    </message>
    <message>
        <source>Figures</source>
        <comment>numbers</comment>
        <translation>Valores</translation>
    </message>
    <message>
        <source>Figures of the row</source>
        <translation>Valores de la fila</translation>
    </message>
    <message>
        <source>File %1</source>
        <translation>Archivo %1</translation>
    </message>
    <message>
        <source>File data</source>
        <translation>Datos de archivos</translation>
    </message>
    <message>
        <source>File of S-parameters</source>
        <translation>Archivo de parámetros S</translation>
    </message>
    <message>
        <source>Fill down</source>
        <translation>Rellenar abajo</translation>
    </message>
    <message>
        <source>Fill from a profile: %1</source>
        <translation>Completar desde un perfil: %1</translation>
    </message>
    <message>
        <source>Fill the table</source>
        <translation>Completar la tabla</translation>
    </message>
    <message>
        <source>Filled in: %1.</source>
        <translation>Se completa: %1.</translation>
    </message>
    <message numerus="yes">
        <source>Filtered: %1 of %n profile(s) are shown.</source>
        <translation>
            <numerusform>Con filtro: se muestra %1 de %n perfil.</numerusform>
            <numerusform>Con filtro: se muestran %1 de %n perfiles.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Filtered: %1 of %n record(s) are shown.</source>
        <translation>
            <numerusform>Con filtro: se muestra %1 de %n registro.</numerusform>
            <numerusform>Con filtro: se muestran %1 de %n registros.</numerusform>
        </translation>
    </message>
    <message>
        <source>Finds every worksheet that relied on an instrument, also through the sensors that were calibrated against it.</source>
        <translation>Encuentra todas las hojas de trabajo que se basaron en un instrumento, también a través de los sensores calibrados contra él.</translation>
    </message>
    <message>
        <source>Finite directivity</source>
        <translation>Directividad finita</translation>
    </message>
    <message>
        <source>First enter its new certificate, under Library → Equipment library. Every issued result that relied on an earlier one is then worked out anew here. No record is changed.</source>
        <translation>Ingrese primero su certificado nuevo, en Biblioteca → Biblioteca de equipos. Aquí se recalcula entonces cada resultado emitido que se basó en uno anterior. No se modifica ningún registro.</translation>
    </message>
    <message>
        <source>First order</source>
        <translation>Primer orden</translation>
    </message>
    <message>
        <source>Fixed k, in its place</source>
        <translation>k fijo, en su lugar</translation>
    </message>
    <message>
        <source>For a returned job that will not be submitted again. It stays among the finished ones.</source>
        <translation>Para un trabajo devuelto que no se enviará de nuevo. Queda entre los terminados.</translation>
    </message>
    <message>
        <source>For a standard that has come back changed: which results shift, and which decisions change.</source>
        <translation>Para un patrón que volvió con cambios: qué resultados se desplazan y qué decisiones cambian.</translation>
    </message>
    <message>
        <source>For a temperature, say, choose another unit, and give how much each kelvin moves the result.</source>
        <translation>Para una temperatura, por ejemplo, elija otra unidad e indique cuánto mueve el resultado cada kelvin.</translation>
    </message>
    <message>
        <source>For comparison, U without sharing</source>
        <translation>Para comparar, U sin considerar lo compartido</translation>
    </message>
    <message>
        <source>For comparison, the worst case is %1, the root sum of squares %2, and u to first order %3.</source>
        <translation>Para comparar: peor caso, %1; suma cuadrática, %2; u de primer orden, %3.</translation>
    </message>
    <message>
        <source>For comparison, the worst case is unbounded, the root sum of squares %1, and u to first order %2.</source>
        <translation>Para comparar: peor caso, no acotado; suma cuadrática, %1; u de primer orden, %2.</translation>
    </message>
    <message>
        <source>For each point. Left out: a million, and fewer in a sweep of more than 50 points.</source>
        <translation>Para cada punto. Si se omite: un millón, y menos en un barrido de más de 50 puntos.</translation>
    </message>
    <message>
        <source>For the complex value, U is the radius of a circle about it.</source>
        <translation>Para el valor complejo, U es el radio de un círculo centrado en él.</translation>
    </message>
    <message>
        <source>For the last unit, the meter still held earlier cal factors than the sensor&apos;s present ones.</source>
        <translation>Con la última unidad, el medidor aún tenía factores de calibración anteriores a los actuales del sensor.</translation>
    </message>
    <message>
        <source>For the worksheet, and not for the customer</source>
        <translation>Para la hoja de trabajo, no para el cliente</translation>
    </message>
    <message>
        <source>Formula</source>
        <translation>Fórmula</translation>
    </message>
    <message>
        <source>Frequencies</source>
        <translation>Frecuencias</translation>
    </message>
    <message>
        <source>Frequencies: %1, from %2 to %3.</source>
        <translation>Frecuencias: %1, de %2 a %3.</translation>
    </message>
    <message>
        <source>Frequency</source>
        <translation>Frecuencia</translation>
    </message>
    <message>
        <source>Frequency (%1Hz)</source>
        <translation>Frecuencia (%1Hz)</translation>
    </message>
    <message>
        <source>Frequency (Hz)</source>
        <translation>Frecuencia (Hz)</translation>
    </message>
    <message>
        <source>Frequency bands</source>
        <translation>Por bandas</translation>
    </message>
    <message>
        <source>Frequency in row %1</source>
        <translation>Frecuencia de la fila %1</translation>
    </message>
    <message>
        <source>Frequency points</source>
        <translation>Por frecuencia</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Desde</translation>
    </message>
    <message>
        <source>From</source>
        <comment>who gave a figure</comment>
        <translation>Origen</translation>
    </message>
    <message>
        <source>From &quot;%1&quot;, revision %2, and edited since.</source>
        <translation>De «%1», revisión %2, y editado después.</translation>
    </message>
    <message>
        <source>From &quot;%1&quot;, revision %2.</source>
        <translation>De «%1», revisión %2.</translation>
    </message>
    <message>
        <source>From a file…</source>
        <translation>De un archivo…</translation>
    </message>
    <message>
        <source>From a saved profile</source>
        <translation>De un perfil guardado</translation>
    </message>
    <message>
        <source>From data-sheet
maxima</source>
        <translation>Con máximos de
hojas de datos</translation>
    </message>
    <message>
        <source>From nominal</source>
        <translation>Desviación del nominal</translation>
    </message>
    <message>
        <source>From now on, a technician can issue a worksheet alone, on every computer that uses this library. The change is recorded under the name %1.</source>
        <translation>A partir de ahora, un técnico puede emitir una hoja de trabajo por sí solo, en todas las computadoras que usan esta biblioteca. El cambio se registra a nombre de %1.</translation>
    </message>
    <message>
        <source>From now on, a technician submits a job, and someone else approves or returns it. This holds on every computer that uses this library.

There are no logins: the program compares the names that are typed. The change is recorded under the name %1.</source>
        <translation>A partir de ahora, un técnico envía el trabajo, y otra persona lo aprueba o lo devuelve. Esto rige en todas las computadoras que usan esta biblioteca.

No hay cuentas de usuario: el programa compara los nombres que se escriben. El cambio se registra a nombre de %1.</translation>
    </message>
    <message>
        <source>From one measured, one a limit</source>
        <translation>Con uno medido y un límite</translation>
    </message>
    <message>
        <source>From the analyser model</source>
        <translation>Del modelo del analizador</translation>
    </message>
    <message>
        <source>From the repeats (type A)</source>
        <translation>De las repeticiones (tipo A)</translation>
    </message>
    <message>
        <source>From the repeats: there are too few</source>
        <translation>De las repeticiones: no hay suficientes</translation>
    </message>
    <message>
        <source>From the value</source>
        <translation>Respecto del valor</translation>
    </message>
    <message>
        <source>From two data-sheet limits</source>
        <translation>Con dos límites de hoja de datos</translation>
    </message>
    <message>
        <source>From two measured magnitudes</source>
        <translation>Con dos módulos medidos</translation>
    </message>
    <message>
        <source>Full budget</source>
        <translation>Presupuesto completo</translation>
    </message>
    <message>
        <source>Full scale</source>
        <translation>Fondo de escala</translation>
    </message>
    <message>
        <source>Further budget rows</source>
        <translation>Filas adicionales del presupuesto</translation>
    </message>
    <message>
        <source>Further points, whose limits are in the certificate&apos;s preview: %1.</source>
        <translation>Otros puntos, cuyos límites figuran en la vista previa del certificado: %1.</translation>
    </message>
    <message>
        <source>Further row %1</source>
        <translation>Fila adicional %1</translation>
    </message>
    <message>
        <source>Further terms</source>
        <translation>Términos adicionales</translation>
    </message>
    <message>
        <source>GammaBudget %1

Mismatch corrections and uncertainty budgets for RF and microwave calibration.

Free software under the GNU GPL, version 3 or later, with no warranty.</source>
        <translation>GammaBudget %1

Correcciones por desadaptación y presupuestos de incertidumbre para la calibración en RF y microondas.

Software libre bajo la GNU GPL, versión 3 o posterior, sin garantía.</translation>
    </message>
    <message>
        <source>GammaBudget jobs (*.gbjob)</source>
        <translation>Trabajos de GammaBudget (*.gbjob)</translation>
    </message>
    <message>
        <source>GammaBudget validation.pdf</source>
        <translation>Validación de GammaBudget.pdf</translation>
    </message>
    <message>
        <source>Generator</source>
        <translation>Generador</translation>
    </message>
    <message>
        <source>Generator and sensor</source>
        <translation>Generador y sensor</translation>
    </message>
    <message>
        <source>Give it the name by which you will pick it.</source>
        <translation>Póngale el nombre con el que lo va a elegir.</translation>
    </message>
    <message>
        <source>Give the worksheet and the certificate their number, and store them for good</source>
        <translation>Numerar la hoja de trabajo y el certificado, y guardarlos definitivamente</translation>
    </message>
    <message>
        <source>Go back and fix it</source>
        <translation>Volver y corregirlo</translation>
    </message>
    <message>
        <source>Go back to value ± U</source>
        <translation>Volver a valor ± U</translation>
    </message>
    <message>
        <source>Go to its readings</source>
        <translation>Ir a sus lecturas</translation>
    </message>
    <message>
        <source>Go to the field</source>
        <translation>Ir al campo</translation>
    </message>
    <message>
        <source>Goes to</source>
        <translation>Va a</translation>
    </message>
    <message>
        <source>Guard band of U</source>
        <translation>Banda de guarda de U</translation>
    </message>
    <message>
        <source>H and G parameters exist for two-ports only</source>
        <translation>los parámetros H y G existen solo para cuadripolos</translation>
    </message>
    <message>
        <source>HEADING</source>
        <translation>ENCABEZADO</translation>
    </message>
    <message>
        <source>HP 437B sensor table</source>
        <translation>Tabla de sensor del HP 437B</translation>
    </message>
    <message>
        <source>Hand the job to a second person, whose approval issues it</source>
        <translation>Entregar el trabajo a una segunda persona, cuya aprobación lo emite</translation>
    </message>
    <message>
        <source>How %1 varies</source>
        <translation>Cómo varía: %1</translation>
    </message>
    <message>
        <source>How far the cal factor may have moved since its certificate, from its history. A percentage is of the cal factor.</source>
        <translation>Cuánto puede haber variado el factor de calibración desde su certificado, según su historial. Un porcentaje se refiere al factor de calibración.</translation>
    </message>
    <message>
        <source>How it is taken to have been measured</source>
        <translation>Cómo se supone que se midió</translation>
    </message>
    <message>
        <source>How much its reflection differs from one connection to the next: the standard deviation of the real or the imaginary part, over several connections to a network analyser.</source>
        <translation>Cuánto difiere su reflexión de una conexión a otra: la desviación estándar de la parte real o de la imaginaria, en varias conexiones a un analizador de redes.</translation>
    </message>
    <message>
        <source>How the uncertainty of %1 is stated</source>
        <translation>Cómo se expresa la incertidumbre de: %1</translation>
    </message>
    <message>
        <source>Humidity</source>
        <translation>Humedad</translation>
    </message>
    <message>
        <source>I have &amp;checked this against the certificate</source>
        <translation>Lo he &amp;verificado con el certificado</translation>
    </message>
    <message>
        <source>I have checked this</source>
        <translation>Lo he verificado</translation>
    </message>
    <message>
        <source>INTI part 1, example 1.</source>
        <translation>INTI parte 1, ejemplo 1.</translation>
    </message>
    <message>
        <source>INTI part 1, example 2, with an invented level of 0 dBm.</source>
        <translation>INTI parte 1, ejemplo 2, con un nivel inventado de 0 dBm.</translation>
    </message>
    <message>
        <source>INTI part 1, example 3. The receiver&apos;s linearity is invented.</source>
        <translation>INTI parte 1, ejemplo 3. La linealidad del receptor es inventada.</translation>
    </message>
    <message>
        <source>INTI part 2, case 1.</source>
        <translation>INTI parte 2, caso 1.</translation>
    </message>
    <message>
        <source>INTI part 2, case 2, with the limits of case 1 beside the measured values.</source>
        <translation>INTI parte 2, caso 2, con los límites del caso 1 junto a los valores medidos.</translation>
    </message>
    <message>
        <source>INTI part 2, example 5.2, with every uncertainty that it states. The receiver&apos;s linearity is invented.</source>
        <translation>INTI parte 2, ejemplo 5.2, con todas las incertidumbres que declara. La linealidad del receptor es inventada.</translation>
    </message>
    <message>
        <source>INTI part 2, tables 1 to 6, with their linearised formulas; Monte Carlo uses the exact ones. First order fails where |Γ| is not well above σ.</source>
        <translation>INTI parte 2, tablas 1 a 6, con sus fórmulas linealizadas; Monte Carlo usa las exactas. El primer orden falla donde |Γ| no es bastante mayor que σ.</translation>
    </message>
    <message>
        <source>INTI part 2, tables 1 to 6.</source>
        <translation>INTI parte 2, tablas 1 a 6.</translation>
    </message>
    <message>
        <source>Identification and calibration</source>
        <translation>Identificación y calibración</translation>
    </message>
    <message>
        <source>If an input in % or ppm is a coefficient per unit, write it as a bare number, such as 1e-5 for 10 ppm.</source>
        <translation>Si una entrada en % o ppm es un coeficiente por unidad, escríbala como número sin unidad, por ejemplo 1e-5 para 10 ppm.</translation>
    </message>
    <message>
        <source>If empty, its model is printed</source>
        <translation>Si queda vacío, se imprime su modelo</translation>
    </message>
    <message>
        <source>If empty, the laboratory is printed</source>
        <translation>Si queda vacío, se imprime el laboratorio</translation>
    </message>
    <message>
        <source>If empty, the one in the settings is printed</source>
        <translation>Si queda vacío, se imprime el de la configuración</translation>
    </message>
    <message>
        <source>If it grows with the loss, it is per</source>
        <translation>Si crece con la pérdida, es por cada</translation>
    </message>
    <message>
        <source>If it was at 100 %, results are off by up to %1 dB: clear that box under Readings.</source>
        <translation>Si estaba en 100 %, los resultados tienen un error de hasta %1 dB: desmarque esa casilla en Lecturas.</translation>
    </message>
    <message>
        <source>If magnitudes
were measured</source>
        <translation>Si se midieran
los módulos</translation>
    </message>
    <message>
        <source>If phases
were measured</source>
        <translation>Si se midieran
las fases</translation>
    </message>
    <message>
        <source>If this point was not measured, take it out with &quot;Remove rows&quot;.</source>
        <translation>Si este punto no se midió, elimínelo con «Quitar filas».</translation>
    </message>
    <message>
        <source>Im&amp;pact…</source>
        <translation>Im&amp;pacto…</translation>
    </message>
    <message>
        <source>Images (*.png *.jpg *.jpeg *.bmp)</source>
        <translation>Imágenes (*.png *.jpg *.jpeg *.bmp)</translation>
    </message>
    <message>
        <source>Imaginary part</source>
        <translation>Parte imaginaria</translation>
    </message>
    <message>
        <source>Impact of %1.csv</source>
        <translation>Impacto de %1.csv</translation>
    </message>
    <message>
        <source>Impact of a new certificate</source>
        <translation>Impacto de un certificado nuevo</translation>
    </message>
    <message>
        <source>Impedance</source>
        <translation>Impedancia</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Importar</translation>
    </message>
    <message>
        <source>Import a certificate</source>
        <translation>Importar un certificado</translation>
    </message>
    <message>
        <source>Import a certificate…</source>
        <translation>Importar un certificado…</translation>
    </message>
    <message>
        <source>Import a table: %1</source>
        <translation>Importar una tabla: %1</translation>
    </message>
    <message>
        <source>Import certificate…</source>
        <translation>Importar certificado…</translation>
    </message>
    <message>
        <source>Import its table…</source>
        <translation>Importar su tabla…</translation>
    </message>
    <message>
        <source>Import profiles</source>
        <translation>Importar perfiles</translation>
    </message>
    <message>
        <source>Imported from</source>
        <translation>Importado de</translation>
    </message>
    <message>
        <source>Imported from %1.</source>
        <translation>Importado de %1.</translation>
    </message>
    <message>
        <source>In % or dB</source>
        <translation>En % o dB</translation>
    </message>
    <message>
        <source>In a job, that goes beside &quot;file&quot; as &quot;columns&quot;: {&quot;NUMBER&quot;: &quot;HEADING&quot;}; for inspect, it is --column &quot;NUMBER=HEADING&quot;</source>
        <translation>En un trabajo, eso va junto a &quot;file&quot; como &quot;columns&quot;: {&quot;NÚMERO&quot;: &quot;ENCABEZADO&quot;}; para inspect, es --column &quot;NÚMERO=ENCABEZADO&quot;</translation>
    </message>
    <message>
        <source>In a job, that goes beside &quot;file&quot; as &quot;table&quot;: NUMBER; for inspect, it is --table NUMBER</source>
        <translation>En un trabajo, eso va junto a &quot;file&quot; como &quot;table&quot;: NÚMERO; para inspect, es --table NÚMERO</translation>
    </message>
    <message>
        <source>In another form</source>
        <translation>En otra forma</translation>
    </message>
    <message>
        <source>In another unit</source>
        <translation>En otra unidad</translation>
    </message>
    <message>
        <source>In base units, %1</source>
        <translation>En unidades sin prefijo, %1</translation>
    </message>
    <message>
        <source>In dB or %.</source>
        <translation>En dB o %.</translation>
    </message>
    <message>
        <source>In doubt because of a stop: %1</source>
        <translation>En duda a causa de un bloqueo: %1</translation>
    </message>
    <message>
        <source>In line %1 it is larger than the uncertainty that is used, in column %2, which so can&apos;t include it. Check which is the whole uncertainty.</source>
        <translation>En la línea %1 es mayor que la incertidumbre que se usa, en la columna %2, que por tanto no puede incluirla. Compruebe cuál es la incertidumbre total.</translation>
    </message>
    <message>
        <source>In place of the cal factor, which is then η·(1 − |Γ|²).</source>
        <translation>En lugar del factor de calibración, que es entonces η·(1 − |Γ|²).</translation>
    </message>
    <message>
        <source>In the result&apos;s unit, or in % of the nominal value.</source>
        <translation>En la unidad del resultado, o en % del valor nominal.</translation>
    </message>
    <message>
        <source>In watts</source>
        <translation>En watts</translation>
    </message>
    <message>
        <source>In-house, traced to %1</source>
        <translation>Interno, trazable a %1</translation>
    </message>
    <message>
        <source>Incident power</source>
        <translation>Potencia incidente</translation>
    </message>
    <message>
        <source>Incremental attenuation, relative to the zero setting</source>
        <translation>Atenuación incremental, respecto de la posición cero</translation>
    </message>
    <message>
        <source>Input</source>
        <translation>Entrada</translation>
    </message>
    <message>
        <source>Input</source>
        <comment>port</comment>
        <translation>Entrada</translation>
    </message>
    <message>
        <source>Input port</source>
        <translation>Puerto de entrada</translation>
    </message>
    <message>
        <source>Input reflection</source>
        <translation>Reflexión de entrada</translation>
    </message>
    <message>
        <source>Input reflection at zero</source>
        <translation>Reflexión de entrada en la posición cero</translation>
    </message>
    <message>
        <source>Input reflection limit</source>
        <translation>Límite de reflexión de entrada</translation>
    </message>
    <message>
        <source>Input uncertainty</source>
        <translation>Incertidumbre de la entrada</translation>
    </message>
    <message>
        <source>Inputs</source>
        <translation>Entradas</translation>
    </message>
    <message>
        <source>Inputs at each point</source>
        <translation>Entradas en cada punto</translation>
    </message>
    <message>
        <source>Inputs that the budget does not spell out</source>
        <translation>Entradas que el presupuesto no detalla</translation>
    </message>
    <message>
        <source>Inserted reading</source>
        <translation>Lectura con el dispositivo</translation>
    </message>
    <message>
        <source>Instrument</source>
        <translation>Instrumento</translation>
    </message>
    <message>
        <source>Instrumentation</source>
        <translation>Instrumentación</translation>
    </message>
    <message>
        <source>Instrumentation accuracy on the data sheet, in %, dB or %FS.</source>
        <translation>La exactitud de instrumentación de la hoja de datos, en %, dB o %FS.</translation>
    </message>
    <message>
        <source>Instrumentation at the reference</source>
        <translation>Instrumentación en la referencia</translation>
    </message>
    <message>
        <source>Instrumentation, inserted</source>
        <translation>Instrumentación, con el dispositivo</translation>
    </message>
    <message>
        <source>Instrumentation, reference</source>
        <translation>Instrumentación, lectura de referencia</translation>
    </message>
    <message>
        <source>Instrumentation, with the sensor under test</source>
        <translation>Instrumentación, con el sensor bajo prueba</translation>
    </message>
    <message>
        <source>Instrumentation, with the standard</source>
        <translation>Instrumentación, con el patrón</translation>
    </message>
    <message>
        <source>Instruments</source>
        <translation>Instrumentos</translation>
    </message>
    <message>
        <source>Instruments and traceability</source>
        <translation>Instrumentos y trazabilidad</translation>
    </message>
    <message>
        <source>Interval</source>
        <translation>Intervalo</translation>
    </message>
    <message>
        <source>Invented figures: data-sheet bands, certificate points and a guard band.</source>
        <translation>Valores inventados: bandas de hoja de datos, puntos de certificado y una banda de guarda.</translation>
    </message>
    <message>
        <source>Invented figures: three settings against the zero setting.</source>
        <translation>Valores inventados: tres posiciones respecto de la posición cero.</translation>
    </message>
    <message>
        <source>Isolator</source>
        <translation>Aislador</translation>
    </message>
    <message>
        <source>Issue</source>
        <comment>verb</comment>
        <translation>Emitir</translation>
    </message>
    <message>
        <source>Issued</source>
        <translation>Emisión</translation>
    </message>
    <message>
        <source>Issued &amp;worksheets</source>
        <translation>&amp;Hojas de trabajo emitidas</translation>
    </message>
    <message>
        <source>Issued as worksheet %1, and kept under Library → Issued worksheets.</source>
        <translation>Emitido como hoja de trabajo %1, y guardado en Biblioteca → Hojas de trabajo emitidas.</translation>
    </message>
    <message>
        <source>Issued from</source>
        <translation>Emitidas desde</translation>
    </message>
    <message>
        <source>Issued in spite of this, for the following reason: %1</source>
        <translation>Emitida a pesar de ello, por el siguiente motivo: %1</translation>
    </message>
    <message>
        <source>Issued worksheets</source>
        <translation>Hojas de trabajo emitidas</translation>
    </message>
    <message>
        <source>Issued worksheets</source>
        <comment>toolbar</comment>
        <translation>Hojas emitidas</translation>
    </message>
    <message>
        <source>Issued worksheets and certificates</source>
        <translation>Hojas de trabajo y certificados emitidos</translation>
    </message>
    <message>
        <source>It acts on power readings, and the job has only a loss in dB. Enter the two power readings, or remove it and put its effect into the loss&apos;s uncertainty.</source>
        <translation>Actúa sobre lecturas de potencia, y el trabajo solo tiene una pérdida en dB. Ingrese las dos lecturas de potencia, o quite el dato e incluya su efecto en la incertidumbre de la pérdida.</translation>
    </message>
    <message>
        <source>It can&apos;t be saved yet. %1</source>
        <translation>Todavía no se puede guardar. %1</translation>
    </message>
    <message>
        <source>It can&apos;t be worked out with the new certificate: %1</source>
        <translation>No se puede calcular con el certificado nuevo: %1</translation>
    </message>
    <message>
        <source>It cites another certificate: %1.</source>
        <translation>Cita otro certificado: %1.</translation>
    </message>
    <message>
        <source>It comes from the item&apos;s form, under Equipment.</source>
        <translation>Proviene del formulario del ítem, en Equipos.</translation>
    </message>
    <message>
        <source>It counts only in a relative cal factor, where the standard&apos;s has an uncertainty at both frequencies and is not worked out from the lab&apos;s own calibration.</source>
        <translation>Se incluye solo en un factor de calibración relativo, cuando el del patrón tiene incertidumbre a ambas frecuencias y no se calcula a partir de una calibración del propio laboratorio.</translation>
    </message>
    <message>
        <source>It counts with the meter&apos;s power reference, which the job lacks. Add the meter with its reference.</source>
        <translation>Se incluye junto con la referencia de potencia del medidor, que falta en el trabajo. Agregue el medidor con su referencia.</translation>
    </message>
    <message>
        <source>It counts with the reflection of the meter&apos;s power reference, which the job lacks. Enter that under the meter.</source>
        <translation>Se incluye junto con la reflexión de la referencia de potencia del medidor, que falta en el trabajo. Ingrésela en el medidor.</translation>
    </message>
    <message>
        <source>It depends on the level, and the job has only a ratio. Enter the power readings, or remove it and enter its effect as a further row.</source>
        <translation>Depende del nivel, y el trabajo solo tiene un cociente. Ingrese las lecturas de potencia, o quite el dato e ingrese su efecto como fila adicional.</translation>
    </message>
    <message>
        <source>It does not belong to this measurement.</source>
        <translation>No corresponde a esta medición.</translation>
    </message>
    <message>
        <source>It does not keep the job that calibrated it, so its figures count as independent. Save that calibration to the profile again to change this.</source>
        <translation>No conserva el trabajo con que se calibró, así que sus valores se toman como independientes. Para cambiar esto, guarde de nuevo esa calibración en el perfil.</translation>
    </message>
    <message>
        <source>It gives different settings, but the rows are read as one curve. Keep the rows of one setting only.</source>
        <translation>Indica ajustes distintos, pero las filas se leen como una sola curva. Conserve solo las filas de un ajuste.</translation>
    </message>
    <message>
        <source>It goes back to its technician with your remark. To approve it, clear the remark.</source>
        <translation>Vuelve a su técnico con su observación. Para aprobarlo, borre la observación.</translation>
    </message>
    <message>
        <source>It has a column under Readings, which Next unit clears.</source>
        <translation>Tiene una columna en Lecturas, que se vacía con Siguiente unidad.</translation>
    </message>
    <message>
        <source>It holds the profiles and the issued worksheets, and may be on a shared drive.</source>
        <translation>Contiene los perfiles y las hojas de trabajo emitidas, y puede estar en una unidad compartida.</translation>
    </message>
    <message>
        <source>It is in front of</source>
        <translation>Está delante de</translation>
    </message>
    <message>
        <source>It is in the set-up</source>
        <translation>Está en el montaje</translation>
    </message>
    <message>
        <source>It is not clear which readings &quot;%1&quot; is for. It must name their setting, or stand just after them. Choose another place for it, or leave it out.</source>
        <translation>No está claro a qué lecturas corresponde «%1». Debe nombrar su posición, o estar justo después de ellas. Elija otro destino para esa columna, u omítala.</translation>
    </message>
    <message>
        <source>It is not stated whether the results are as found or as left.</source>
        <translation>No se indica si los resultados son del ítem como se recibió o como se entrega.</translation>
    </message>
    <message>
        <source>It is now %1. It would be, if you:</source>
        <translation>Ahora es %1. Así quedaría con cada cambio:</translation>
    </message>
    <message>
        <source>It is of the same model, so its data-sheet figures stay</source>
        <translation>Es del mismo modelo, así que se conservan los valores de su hoja de datos</translation>
    </message>
    <message>
        <source>It is printed only where the job&apos;s standards have certificates that are still valid.</source>
        <translation>Solo se imprime si los patrones del trabajo tienen certificados vigentes.</translation>
    </message>
    <message>
        <source>It is the result of an earlier calibration, and serves only for comparison.</source>
        <translation>Es el resultado de una calibración anterior, y solo sirve para comparar.</translation>
    </message>
    <message>
        <source>It keeps the jobs that calibrated it. A job that uses it counts once whatever it shares with them.</source>
        <translation>Conserva los trabajos con que se calibró. Un trabajo que lo use cuenta una sola vez lo que comparta con ellos.</translation>
    </message>
    <message>
        <source>It relied on the standard through &quot;%1&quot;, whose calibration is not among the worksheets that could be worked out anew. Correct that calibration, save it to the profile, and then see the impact of &quot;%1&quot;.</source>
        <translation>Dependía del patrón a través de «%1», cuya calibración no está entre las hojas de trabajo que se pudieron recalcular. Corrija esa calibración, guárdela en el perfil y vea luego el impacto de «%1».</translation>
    </message>
    <message>
        <source>It replaces worksheet %1: %2</source>
        <translation>Reemplaza la hoja de trabajo %1: %2</translation>
    </message>
    <message>
        <source>It turns out to be half its limit, %1, with u = %2.</source>
        <translation>Resulta ser la mitad de su límite, %1, con u = %2.</translation>
    </message>
    <message>
        <source>It was calibrated after the measurement, and the results are worked out with that later calibration.</source>
        <translation>Se calibró después de la medición, y los resultados se calculan con esa calibración posterior.</translation>
    </message>
    <message>
        <source>It was issued with a worksheet only</source>
        <translation>Se emitió solo con hoja de trabajo</translation>
    </message>
    <message>
        <source>It was submission %1, and %2 reviewed and approved it at the time of issue.</source>
        <translation>Corresponde al envío %1, que %2 revisó y aprobó en el momento de la emisión.</translation>
    </message>
    <message>
        <source>Item</source>
        <translation>Ítem</translation>
    </message>
    <message>
        <source>Item under test</source>
        <translation>Ítem bajo prueba</translation>
    </message>
    <message>
        <source>Item&apos;s condition</source>
        <translation>Estado del ítem</translation>
    </message>
    <message>
        <source>Its &amp;worksheets</source>
        <translation>Sus &amp;hojas de trabajo</translation>
    </message>
    <message>
        <source>Its U, k = 2</source>
        <translation>Su U, k = 2</translation>
    </message>
    <message>
        <source>Its certified reflection, with phase. A calibration-kit profile fills all the standards at once.</source>
        <translation>Su reflexión certificada, con fase. El perfil de un kit de calibración completa todos los patrones a la vez.</translation>
    </message>
    <message>
        <source>Its equivalent source match</source>
        <translation>Su adaptación de fuente equivalente</translation>
    </message>
    <message>
        <source>Its expanded uncertainties have &amp;k =</source>
        <translation>Sus incertidumbres expandidas tienen &amp;k =</translation>
    </message>
    <message>
        <source>Its figures</source>
        <translation>Sus valores</translation>
    </message>
    <message>
        <source>Its figures are under Instruments.</source>
        <translation>Sus datos están en Instrumentos.</translation>
    </message>
    <message>
        <source>Its figures do not come from a calibration that was saved here.</source>
        <translation>Sus valores no provienen de una calibración guardada aquí.</translation>
    </message>
    <message>
        <source>Its further budget rows</source>
        <translation>Sus filas adicionales del presupuesto</translation>
    </message>
    <message>
        <source>Its limits</source>
        <translation>Sus límites</translation>
    </message>
    <message>
        <source>Its nominal attenuation</source>
        <translation>Su atenuación nominal</translation>
    </message>
    <message>
        <source>Its reflections</source>
        <translation>Sus reflexiones</translation>
    </message>
    <message>
        <source>Its serial number</source>
        <translation>Número de serie del ítem</translation>
    </message>
    <message>
        <source>Job</source>
        <translation>Trabajo</translation>
    </message>
    <message>
        <source>Keep both</source>
        <translation>Conservar ambos</translation>
    </message>
    <message>
        <source>Keep editing</source>
        <translation>Seguir editando</translation>
    </message>
    <message>
        <source>Keep it</source>
        <translation>Conservarlo</translation>
    </message>
    <message>
        <source>Keep it as it is</source>
        <translation>Dejarlo como está</translation>
    </message>
    <message>
        <source>Keep only those</source>
        <translation>Conservar solo esas</translation>
    </message>
    <message>
        <source>Keep the bench, and clear the item and all readings</source>
        <translation>Conservar el banco, y borrar el ítem y todas las lecturas</translation>
    </message>
    <message>
        <source>Keep the entries below the block</source>
        <translation>Conservar los datos que hay debajo del bloque</translation>
    </message>
    <message>
        <source>Keep the present rows, and add these to them</source>
        <translation>Conservar las filas actuales y agregarles estas</translation>
    </message>
    <message>
        <source>Keep the rows and readings that the block does not cover</source>
        <translation>Conservar las filas y lecturas que el bloque no cubre</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Tipo</translation>
    </message>
    <message>
        <source>Km is the cal factor that the meter had applied, which is not the sensor&apos;s present one.</source>
        <translation>Km es el factor de calibración que había aplicado el medidor, distinto del actual del sensor.</translation>
    </message>
    <message>
        <source>Known</source>
        <translation>Se conoce</translation>
    </message>
    <message>
        <source>Known power of the source</source>
        <translation>Potencia conocida de la fuente</translation>
    </message>
    <message>
        <source>Krel = K / K′, where ′ marks a quantity at %1</source>
        <translation>Krel = K / K′, donde ′ señala una magnitud a %1</translation>
    </message>
    <message>
        <source>Kstd = η · (1 − |Γstd|²) with the standard&apos;s η</source>
        <translation>Kstd = η · (1 − |Γstd|²) con la η del patrón</translation>
    </message>
    <message>
        <source>Lab</source>
        <translation>Laboratorio</translation>
    </message>
    <message>
        <source>Lab name</source>
        <translation>Nombre del laboratorio</translation>
    </message>
    <message>
        <source>Laboratory</source>
        <translation>Laboratorio</translation>
    </message>
    <message>
        <source>Laboratory&apos;s address</source>
        <translation>Dirección del laboratorio</translation>
    </message>
    <message>
        <source>Laboratory&apos;s country</source>
        <translation>País del laboratorio</translation>
    </message>
    <message>
        <source>Lan&amp;guage</source>
        <translation>&amp;Idioma</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Idioma</translation>
    </message>
    <message>
        <source>Largest shift ÷ U</source>
        <translation>Mayor desplazamiento ÷ U</translation>
    </message>
    <message>
        <source>Last (%1)</source>
        <translation>Anterior (%1)</translation>
    </message>
    <message>
        <source>Later jobs will rely on this result. The profile&apos;s history keeps each reason that you give.</source>
        <translation>Otros trabajos se basarán en este resultado. El historial del perfil conserva cada motivo que usted indique.</translation>
    </message>
    <message>
        <source>Leave it a step attenuator</source>
        <translation>Dejarlo como atenuador por pasos</translation>
    </message>
    <message>
        <source>Leave it empty for the lab&apos;s own instrument</source>
        <translation>Déjelo vacío si el instrumento es del laboratorio</translation>
    </message>
    <message>
        <source>Leave it empty if only the uncertainty counts.</source>
        <translation>Déjelo vacío si solo cuenta la incertidumbre.</translation>
    </message>
    <message>
        <source>Leave it out for a USB sensor, whose absolute accuracy covers it.</source>
        <translation>Omítalo para un sensor USB, cuya exactitud absoluta ya lo abarca.</translation>
    </message>
    <message>
        <source>Leave out</source>
        <translation>Omitir</translation>
    </message>
    <message>
        <source>Leave the table as it is</source>
        <translation>Dejar la tabla como está</translation>
    </message>
    <message>
        <source>Leave them as they are</source>
        <translation>Dejarlos como están</translation>
    </message>
    <message>
        <source>Left empty, the program&apos;s own statement</source>
        <translation>Si se deja vacío, la declaración propia del programa</translation>
    </message>
    <message>
        <source>Left out, as replaced, already on these data, or of this instrument itself: %1.</source>
        <translation>Omitidos por estar reemplazados, usar ya estos datos o ser de este mismo instrumento: %1.</translation>
    </message>
    <message>
        <source>Left out, it is the sensor&apos;s reflection at the frequency of the meter&apos;s reference.</source>
        <translation>Si se omite, es la reflexión del sensor a la frecuencia de la referencia del medidor.</translation>
    </message>
    <message>
        <source>Left out: 95.45 % for real results, which makes k = 2, and 95 % for complex ones.</source>
        <translation>Si se omite: 95.45 % para resultados reales, con lo que k = 2, y 95 % para los complejos.</translation>
    </message>
    <message>
        <source>Let the plot fill this side, or bring the tables back. In the plot, the wheel zooms and dragging moves it; click its thumbnail to reset it.</source>
        <translation>Hace que el gráfico ocupe todo este lado, o vuelve a mostrar las tablas. En el gráfico, la rueda acerca o aleja y al arrastrar se mueve; haga clic en su miniatura para restablecerlo.</translation>
    </message>
    <message>
        <source>Letter</source>
        <comment>paper size</comment>
        <translation>Carta</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>Nivel</translation>
    </message>
    <message>
        <source>Level accuracy over frequency, with limits</source>
        <translation>Exactitud de nivel por frecuencia, con límites</translation>
    </message>
    <message>
        <source>Level the source with a two-resistor splitter</source>
        <translation>Nivelar la fuente con un divisor de dos resistores</translation>
    </message>
    <message>
        <source>Levelled generator, from data sheets</source>
        <translation>Generador nivelado, con hojas de datos</translation>
    </message>
    <message>
        <source>Levelled generator, from measured vectors</source>
        <translation>Generador nivelado, con vectores medidos</translation>
    </message>
    <message>
        <source>Levelled source into a spectrum analyser</source>
        <translation>Fuente nivelada y analizador de espectro</translation>
    </message>
    <message>
        <source>Libraries (*.sqlite *.db)</source>
        <translation>Bibliotecas (*.sqlite *.db)</translation>
    </message>
    <message>
        <source>Libraries (*.sqlite)</source>
        <translation>Bibliotecas (*.sqlite)</translation>
    </message>
    <message>
        <source>Library file</source>
        <translation>Archivo de la biblioteca</translation>
    </message>
    <message>
        <source>Likelihood, each to its own height</source>
        <translation>Densidad, cada una a su escala</translation>
    </message>
    <message>
        <source>Limit ±</source>
        <translation>Límite ±</translation>
    </message>
    <message>
        <source>Limit, U-shaped</source>
        <translation>Límite, en U</translation>
    </message>
    <message>
        <source>Limit, rectangular</source>
        <translation>Límite, rectangular</translation>
    </message>
    <message>
        <source>Limit, triangular</source>
        <translation>Límite, triangular</translation>
    </message>
    <message>
        <source>Limits</source>
        <translation>Límites</translation>
    </message>
    <message>
        <source>Limits and options</source>
        <translation>Límites y opciones</translation>
    </message>
    <message>
        <source>Limits from</source>
        <translation>Origen de los límites</translation>
    </message>
    <message>
        <source>Limits of MM, from magnitudes</source>
        <translation>Límites de MM, con módulos</translation>
    </message>
    <message>
        <source>Limits on %1 (%2), for a statement of conformity. Leave out one side for a one-sided limit.</source>
        <translation>Límites de %1 (%2), para una declaración de conformidad. Omita un lado si el límite es unilateral.</translation>
    </message>
    <message>
        <source>Line %1</source>
        <translation>Línea %1</translation>
    </message>
    <message>
        <source>Line %1: %2.</source>
        <translation>Línea %1: %2.</translation>
    </message>
    <message>
        <source>Linearised, for small reflections</source>
        <translation>Linealizada, para reflexiones pequeñas</translation>
    </message>
    <message>
        <source>Linearity</source>
        <translation>Linealidad</translation>
    </message>
    <message>
        <source>Linearity slope</source>
        <translation>Pendiente de la linealidad</translation>
    </message>
    <message>
        <source>Lines without numbers are left out: %1</source>
        <translation>Se omiten las líneas sin números: %1</translation>
    </message>
    <message>
        <source>Load</source>
        <translation>Carga</translation>
    </message>
    <message>
        <source>Load on the input</source>
        <translation>Carga en la entrada</translation>
    </message>
    <message>
        <source>Logo</source>
        <translation>Logotipo</translation>
    </message>
    <message>
        <source>Loop between output and sensor</source>
        <translation>Lazo entre la salida y el sensor</translation>
    </message>
    <message>
        <source>Loop between output and sensor, at zero</source>
        <translation>Lazo entre la salida y el sensor, en la posición cero</translation>
    </message>
    <message>
        <source>Loop between source and input</source>
        <translation>Lazo entre la fuente y la entrada</translation>
    </message>
    <message>
        <source>Loop between source and input, at zero</source>
        <translation>Lazo entre la fuente y la entrada, en la posición cero</translation>
    </message>
    <message>
        <source>Loop between source and sensor, without the device</source>
        <translation>Lazo entre la fuente y el sensor, sin el dispositivo</translation>
    </message>
    <message>
        <source>Loop through the device</source>
        <translation>Lazo a través del dispositivo</translation>
    </message>
    <message>
        <source>Loop through the device, at zero</source>
        <translation>Lazo a través del dispositivo, en la posición cero</translation>
    </message>
    <message>
        <source>Loss from input to test port</source>
        <translation>Pérdida de la entrada al puerto de prueba</translation>
    </message>
    <message>
        <source>Loss less the zero, from repeats</source>
        <translation>Pérdida menos el cero, de las repeticiones</translation>
    </message>
    <message>
        <source>Lower and upper limits</source>
        <translation>Límites inferior y superior</translation>
    </message>
    <message>
        <source>Lower limit</source>
        <translation>Límite inferior</translation>
    </message>
    <message>
        <source>Made</source>
        <translation>Fecha</translation>
    </message>
    <message>
        <source>Magnitude</source>
        <translation>Módulo</translation>
    </message>
    <message>
        <source>Magnitude and phase</source>
        <translation>Módulo y fase</translation>
    </message>
    <message>
        <source>Magnitude over frequency</source>
        <translation>Módulo en función de la frecuencia</translation>
    </message>
    <message>
        <source>Magnitude ∠ phase</source>
        <translation>Módulo ∠ fase</translation>
    </message>
    <message>
        <source>Main</source>
        <comment>toolbar</comment>
        <translation>Principal</translation>
    </message>
    <message>
        <source>Make a new library</source>
        <translation>Crear una biblioteca nueva</translation>
    </message>
    <message>
        <source>Maker</source>
        <translation>Fabricante</translation>
    </message>
    <message>
        <source>Maker and model</source>
        <translation>Fabricante y modelo</translation>
    </message>
    <message>
        <source>Manual</source>
        <translation>Manual (en inglés)</translation>
    </message>
    <message>
        <source>Many sensors are labelled relative to 50 MHz. There must be readings at this frequency.</source>
        <translation>Muchos sensores se rotulan respecto de 50 MHz. Debe haber lecturas a esta frecuencia.</translation>
    </message>
    <message>
        <source>Measure a splitter&apos;s source match on an uncalibrated analyser.</source>
        <translation>Medir la adaptación de fuente de un divisor con un analizador sin calibrar.</translation>
    </message>
    <message>
        <source>Measure the magnitude of %1 (%2)</source>
        <translation>Medir el módulo de %1 (%2)</translation>
    </message>
    <message>
        <source>Measure the phases of %1</source>
        <translation>Medir las fases de %1</translation>
    </message>
    <message>
        <source>Measure the reflections %1 in magnitude and phase</source>
        <translation>Medir las reflexiones %1 en módulo y fase</translation>
    </message>
    <message>
        <source>Measured by %1: signature and date</source>
        <translation>Medido por %1: firma y fecha</translation>
    </message>
    <message>
        <source>Measured by: signature and date</source>
        <translation>Medido por: firma y fecha</translation>
    </message>
    <message>
        <source>Measured loss</source>
        <translation>Pérdida medida</translation>
    </message>
    <message>
        <source>Measurement</source>
        <translation>Medición</translation>
    </message>
    <message>
        <source>Measurement noise, for the averaging that you use.</source>
        <translation>El ruido de medición, para el promediado que usted usa.</translation>
    </message>
    <message>
        <source>Measurement of the device</source>
        <translation>Medición del dispositivo</translation>
    </message>
    <message>
        <source>Measurement of the load</source>
        <translation>Medición de la carga</translation>
    </message>
    <message>
        <source>Measurement of the open</source>
        <translation>Medición del abierto</translation>
    </message>
    <message>
        <source>Measurement of the short</source>
        <translation>Medición del corto</translation>
    </message>
    <message>
        <source>Measurement of the verification standard</source>
        <translation>Medición del patrón de verificación</translation>
    </message>
    <message>
        <source>Mend that in the file</source>
        <translation>Corríjalo en el archivo</translation>
    </message>
    <message>
        <source>Mend the file; or, if one of these is true, write it beside the job&apos;s &quot;file&quot;, or give it to inspect as --column &quot;%1=…&quot;:</source>
        <translation>Corrija el archivo; o, si una de estas opciones es cierta, escríbala junto a &quot;file&quot; en el trabajo, o pásela a inspect como --column &quot;%1=…&quot;:</translation>
    </message>
    <message>
        <source>Mend the headings, or say what each column is, in words such as &quot;cal factor (%)&quot;, &quot;expanded uncertainty (%)&quot;, &quot;VSWR&quot; or &quot;not used&quot;. Beside the job&apos;s &quot;file&quot;, write
    &quot;columns&quot;: {%1}
or give inspect
    %2</source>
        <translation>Corrija los encabezados, o indique qué es cada columna, con palabras como &quot;cal factor (%)&quot;, &quot;expanded uncertainty (%)&quot;, &quot;VSWR&quot; o &quot;not used&quot;. Junto a &quot;file&quot; en el trabajo, escriba
    &quot;columns&quot;: {%1}
o pase a inspect
    %2</translation>
    </message>
    <message>
        <source>Meter</source>
        <translation>Medidor</translation>
    </message>
    <message>
        <source>Meter and sensor: the ISO worksheet</source>
        <translation>Medidor y sensor: la hoja de trabajo ISO</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Método</translation>
    </message>
    <message>
        <source>Method deviations</source>
        <translation>Desviaciones del método</translation>
    </message>
    <message>
        <source>Methods</source>
        <translation>Métodos</translation>
    </message>
    <message>
        <source>Mismatch</source>
        <translation>Desadaptación</translation>
    </message>
    <message>
        <source>Mismatch %1</source>
        <translation>Desadaptación %1</translation>
    </message>
    <message>
        <source>Mismatch at the power reference</source>
        <translation>Desadaptación en la referencia de potencia</translation>
    </message>
    <message>
        <source>Mismatch between source and load</source>
        <translation>Desadaptación entre la fuente y la carga</translation>
    </message>
    <message>
        <source>Mismatch between source and sensor</source>
        <translation>Desadaptación entre la fuente y el sensor</translation>
    </message>
    <message>
        <source>Mismatch corrections and uncertainty budgets for RF calibration.</source>
        <translation>Correcciones por desadaptación y presupuestos de incertidumbre para calibraciones de RF.</translation>
    </message>
    <message>
        <source>Mismatch error</source>
        <translation>Error por desadaptación</translation>
    </message>
    <message>
        <source>Mismatch factor</source>
        <translation>Factor de desadaptación</translation>
    </message>
    <message>
        <source>Mismatch factor for efficiency</source>
        <translation>Factor de desadaptación para la eficiencia</translation>
    </message>
    <message>
        <source>Mismatch formula</source>
        <translation>Fórmula de desadaptación</translation>
    </message>
    <message>
        <source>Mismatch gain</source>
        <translation>Ganancia por desadaptación</translation>
    </message>
    <message>
        <source>Mismatch limits of %1</source>
        <translation>Límites de desadaptación de %1</translation>
    </message>
    <message>
        <source>Mismatch limits of two known VSWRs</source>
        <translation>Límites con dos ROE conocidas</translation>
    </message>
    <message>
        <source>Mismatch loss</source>
        <translation>Pérdida por desadaptación</translation>
    </message>
    <message>
        <source>Misprints in the papers</source>
        <translation>Erratas de las publicaciones</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Modelo</translation>
    </message>
    <message>
        <source>Mon. (item)</source>
        <translation>Mon. (ítem)</translation>
    </message>
    <message>
        <source>Mon. (std)</source>
        <translation>Mon. (patrón)</translation>
    </message>
    <message>
        <source>Monitor</source>
        <comment>port</comment>
        <translation>Monitor</translation>
    </message>
    <message>
        <source>Monitor arm</source>
        <translation>Rama del monitor</translation>
    </message>
    <message>
        <source>Monitor port</source>
        <translation>Puerto del monitor</translation>
    </message>
    <message>
        <source>Monitor, with the sensor under test</source>
        <translation>Monitor, con el sensor bajo prueba</translation>
    </message>
    <message>
        <source>Monitor, with the standard</source>
        <translation>Monitor, con el patrón</translation>
    </message>
    <message>
        <source>Monte Carlo</source>
        <translation>Monte Carlo</translation>
    </message>
    <message>
        <source>Monte Carlo coverage</source>
        <translation>Cobertura de Monte Carlo</translation>
    </message>
    <message>
        <source>Monte Carlo coverage is the share of the simulated trials that lie within value ± U.</source>
        <translation>La cobertura de Monte Carlo es la proporción de los ensayos simulados que caen dentro de valor ± U.</translation>
    </message>
    <message>
        <source>Monte Carlo failed, so this result is unchecked: %1</source>
        <translation>Monte Carlo falló, así que este resultado no está verificado: %1</translation>
    </message>
    <message>
        <source>Monte Carlo gives no result for %1: the inputs are so uncertain that some trials have no finite value. Check their units.</source>
        <translation>Monte Carlo no da un resultado para %1: las entradas son tan inciertas que algunos ensayos no tienen un valor finito. Verifique sus unidades.</translation>
    </message>
    <message>
        <source>Monte Carlo interval</source>
        <translation>Intervalo de Monte Carlo</translation>
    </message>
    <message>
        <source>Monte Carlo interval of %1 % coverage, from %2 trials.</source>
        <translation>Intervalo de Monte Carlo para una cobertura del %1 %, con %2 ensayos.</translation>
    </message>
    <message>
        <source>Monte Carlo is checking every point…</source>
        <translation>Monte Carlo está verificando cada punto…</translation>
    </message>
    <message>
        <source>Monte Carlo over the sweep</source>
        <translation>Monte Carlo en todo el barrido</translation>
    </message>
    <message>
        <source>Monte Carlo seed</source>
        <translation>Semilla de Monte Carlo</translation>
    </message>
    <message>
        <source>Monte Carlo trials</source>
        <translation>Ensayos de Monte Carlo</translation>
    </message>
    <message>
        <source>Monte Carlo: %1</source>
        <translation>Monte Carlo: %1</translation>
    </message>
    <message>
        <source>Monte Carlo: from point to point, value ± U holds %1 to %2 of the trials.</source>
        <translation>Monte Carlo: según el punto, valor ± U contiene del %1 al %2 de los ensayos.</translation>
    </message>
    <message>
        <source>Monte Carlo: value ± U holds %1 of the trials.</source>
        <translation>Monte Carlo: valor ± U contiene el %1 de los ensayos.</translation>
    </message>
    <message>
        <source>More fields for %1</source>
        <translation>Más campos para: %1</translation>
    </message>
    <message>
        <source>More fields, such as degrees of freedom</source>
        <translation>Más campos, como los grados de libertad</translation>
    </message>
    <message>
        <source>NIST TN 1379, 3.1.</source>
        <translation>NIST TN 1379, 3.1.</translation>
    </message>
    <message>
        <source>NIST TN 1379, 3.3.1.</source>
        <translation>NIST TN 1379, 3.3.1.</translation>
    </message>
    <message>
        <source>NIST TN 1379, eq. 5, on a simulated file.</source>
        <translation>NIST TN 1379, ec. 5, con un archivo simulado.</translation>
    </message>
    <message>
        <source>NIST TN 1379, eq. 6. The uncertainty of the standard&apos;s cal factor is invented.</source>
        <translation>NIST TN 1379, ec. 6. La incertidumbre del factor de calibración del patrón es inventada.</translation>
    </message>
    <message>
        <source>NIST report</source>
        <translation>Informe del NIST</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>Name of the bench</source>
        <translation>Nombre del banco</translation>
    </message>
    <message>
        <source>New &amp;certificate…</source>
        <translation>Nuevo &amp;certificado…</translation>
    </message>
    <message>
        <source>New (%1)</source>
        <translation>Nuevo (%1)</translation>
    </message>
    <message>
        <source>New certificate for %1</source>
        <translation>Nuevo certificado de %1</translation>
    </message>
    <message>
        <source>Next &amp;unit…</source>
        <translation>Siguiente &amp;unidad…</translation>
    </message>
    <message>
        <source>Next unit</source>
        <translation>Siguiente unidad</translation>
    </message>
    <message>
        <source>Next unit on %1</source>
        <translation>Siguiente unidad en %1</translation>
    </message>
    <message>
        <source>Next unit…</source>
        <translation>Siguiente unidad…</translation>
    </message>
    <message>
        <source>No</source>
        <translation>No</translation>
    </message>
    <message>
        <source>No ambient conditions are given.</source>
        <translation>No se indican las condiciones ambientales.</translation>
    </message>
    <message>
        <source>No analyser is cited, so the statement of traceability does not cover the reflection.</source>
        <translation>No se cita ningún analizador, por lo que la declaración de trazabilidad no abarca la reflexión.</translation>
    </message>
    <message>
        <source>No approver is named.</source>
        <translation>No se indica el aprobador.</translation>
    </message>
    <message>
        <source>No backup was made: %1 can&apos;t be written. Is its folder there and writable, and has its disk room?</source>
        <translation>No se hizo la copia de seguridad: no se puede escribir %1. ¿Existe su carpeta, se puede escribir en ella y hay espacio en su disco?</translation>
    </message>
    <message>
        <source>No backup was made: %1: %2</source>
        <translation>No se hizo la copia de seguridad: %1: %2</translation>
    </message>
    <message>
        <source>No backup was made: that is the library itself.</source>
        <translation>No se hizo la copia de seguridad: ese archivo es la propia biblioteca.</translation>
    </message>
    <message>
        <source>No certificate is named</source>
        <translation>No se indica certificado</translation>
    </message>
    <message>
        <source>No column goes to &quot;%1&quot;, though one goes to &quot;%2&quot;. The monitor must be read with both sensors, or with neither.</source>
        <translation>Ninguna columna va a «%1», aunque una va a «%2». El monitor debe leerse con ambos sensores, o con ninguno.</translation>
    </message>
    <message>
        <source>No customer is named.</source>
        <translation>No se indica el cliente.</translation>
    </message>
    <message>
        <source>No data changed</source>
        <translation>Sin cambios en los datos</translation>
    </message>
    <message>
        <source>No equation uses it now. It is kept until you remove it.</source>
        <translation>Ninguna ecuación la usa ahora. Se conserva hasta que usted la quite.</translation>
    </message>
    <message>
        <source>No input has an uncertainty beyond the scatter of repeats, so U is too small. Enter those of the instruments and standards.</source>
        <translation>Ninguna entrada tiene más incertidumbre que la dispersión de las repeticiones, por lo que U está subestimada. Ingrese las de los instrumentos y patrones.</translation>
    </message>
    <message>
        <source>No job is waiting.</source>
        <translation>No hay ningún trabajo en espera.</translation>
    </message>
    <message>
        <source>No job is waiting. Jobs come here once Library → Require a second person is on.</source>
        <translation>No hay ningún trabajo en espera. Llegan aquí cuando se activa Biblioteca → Exigir una segunda persona.</translation>
    </message>
    <message>
        <source>No limits</source>
        <translation>Sin límites</translation>
    </message>
    <message>
        <source>No limits are given, so there is no verdict</source>
        <translation>No se indican límites, por lo que no hay dictamen</translation>
    </message>
    <message>
        <source>No measured reflection of the item went into this calibration.</source>
        <translation>En esta calibración no se utilizó ninguna reflexión medida del ítem.</translation>
    </message>
    <message>
        <source>No method is named.</source>
        <translation>No se indica el método.</translation>
    </message>
    <message>
        <source>No plot</source>
        <translation>Sin gráfico</translation>
    </message>
    <message>
        <source>No reflection of this instrument enters the result.</source>
        <translation>Ninguna reflexión de este instrumento entra en el resultado.</translation>
    </message>
    <message>
        <source>No result depends on it. Use it in an equation, or remove it.</source>
        <translation>Ningún resultado depende de esta entrada. Úsela en una ecuación, o quítela.</translation>
    </message>
    <message>
        <source>No result has changed.</source>
        <translation>Ningún resultado cambió.</translation>
    </message>
    <message>
        <source>No result until this is put right</source>
        <translation>No hay resultado hasta corregir esto</translation>
    </message>
    <message>
        <source>No statement of metrological traceability is made.</source>
        <translation>No se declara trazabilidad metrológica.</translation>
    </message>
    <message>
        <source>No term that is counted is in %FS.</source>
        <translation>Ningún término incluido está en %FS.</translation>
    </message>
    <message>
        <source>No valid record relied on earlier data of this standard.</source>
        <translation>Ningún registro válido se basó en datos anteriores de este patrón.</translation>
    </message>
    <message>
        <source>No.</source>
        <translation>N.º</translation>
    </message>
    <message>
        <source>Noise</source>
        <translation>Ruido</translation>
    </message>
    <message>
        <source>Noise floor</source>
        <translation>Piso de ruido</translation>
    </message>
    <message>
        <source>Noise, inserted</source>
        <translation>Ruido, con el dispositivo</translation>
    </message>
    <message>
        <source>Noise, reference</source>
        <translation>Ruido, lectura de referencia</translation>
    </message>
    <message>
        <source>Nominal power</source>
        <translation>Potencia nominal</translation>
    </message>
    <message>
        <source>Nominal value</source>
        <translation>Valor nominal</translation>
    </message>
    <message>
        <source>Nominal ± tolerance</source>
        <translation>Nominal ± tolerancia</translation>
    </message>
    <message>
        <source>None</source>
        <comment>no logo</comment>
        <translation>Ninguno</translation>
    </message>
    <message>
        <source>None of the changes that were tried lowers U by 2 % or more. To lower U, lower that term.</source>
        <translation>Ninguno de los cambios probados reduce U en un 2 % o más. Para reducir U, reduzca ese término.</translation>
    </message>
    <message>
        <source>None of the profiles was saved</source>
        <translation>No se guardó ninguno de los perfiles</translation>
    </message>
    <message>
        <source>Not counted</source>
        <translation>No incluido</translation>
    </message>
    <message>
        <source>Not counted (%1)</source>
        <translation>No incluido (%1)</translation>
    </message>
    <message>
        <source>Not counted:</source>
        <translation>No incluido:</translation>
    </message>
    <message>
        <source>Not known: see its note</source>
        <translation>Se desconoce: vea su nota</translation>
    </message>
    <message>
        <source>Not now</source>
        <translation>Ahora no</translation>
    </message>
    <message>
        <source>Not stated</source>
        <translation>No se indica</translation>
    </message>
    <message>
        <source>Not used</source>
        <translation>No se usa</translation>
    </message>
    <message>
        <source>Not worked out: %1.</source>
        <translation>Sin calcular: %1.</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Nota</translation>
    </message>
    <message>
        <source>Note on this &amp;revision</source>
        <translation>Nota sobre esta &amp;revisión</translation>
    </message>
    <message>
        <source>Note on this revision</source>
        <translation>Nota sobre esta revisión</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Notas</translation>
    </message>
    <message>
        <source>Notes: %1</source>
        <translation>Notas: %1</translation>
    </message>
    <message>
        <source>Nothing can be issued without the library. %1</source>
        <translation>No se puede emitir nada sin la biblioteca. %1</translation>
    </message>
    <message>
        <source>Nothing has been issued yet. That is done with Worksheet → Issue.</source>
        <translation>Todavía no se emitió nada. Eso se hace con Hoja de trabajo → Emitir.</translation>
    </message>
    <message>
        <source>Nothing was issued: the lab&apos;s capability was changed during your review. Cancel, and review it anew.</source>
        <translation>No se emitió nada: la capacidad del laboratorio cambió durante su revisión. Cancele y revíselo de nuevo.</translation>
    </message>
    <message>
        <source>Nothing was issued: the lab&apos;s capability was changed during your review. Review it anew.</source>
        <translation>No se emitió nada: la capacidad del laboratorio cambió durante su revisión. Revíselo de nuevo.</translation>
    </message>
    <message>
        <source>Nothing was printed: here the pages must be one range, such as 2-3.</source>
        <translation>No se imprimió nada: aquí las páginas deben formar un solo rango, como 2-3.</translation>
    </message>
    <message>
        <source>Nothing was printed: the document ends at page %1.</source>
        <translation>No se imprimió nada: el documento termina en la página %1.</translation>
    </message>
    <message>
        <source>Nothing was printed: the printer, or its file, could not be written to.</source>
        <translation>No se imprimió nada: no se pudo escribir en la impresora o en su archivo.</translation>
    </message>
    <message>
        <source>Nothing was restored: %1 can&apos;t be moved. Close GammaBudget on every other computer that uses it, and try again.</source>
        <translation>No se restauró nada: no se puede mover %1. Cierre GammaBudget en todas las demás computadoras que lo usan, y vuelva a intentarlo.</translation>
    </message>
    <message>
        <source>Nothing was restored: the folder %1 is not there, or is read-only. If it is on a shared drive, check that the drive is connected.</source>
        <translation>No se restauró nada: la carpeta %1 no existe, o es de solo lectura. Si está en una unidad compartida, verifique que la unidad esté conectada.</translation>
    </message>
    <message>
        <source>Now</source>
        <translation>Ahora</translation>
    </message>
    <message>
        <source>Number</source>
        <translation>Número</translation>
    </message>
    <message>
        <source>OVERDUE: its calibration was due on %1.</source>
        <translation>VENCIDO: su calibración venció el %1.</translation>
    </message>
    <message>
        <source>Of a splitter, coupler or bridge from its S-parameters, or behind a pad.</source>
        <translation>De un divisor, acoplador o puente a partir de sus parámetros S, o tras un atenuador fijo.</translation>
    </message>
    <message>
        <source>Of each of the real and imaginary parts.</source>
        <translation>De cada una de las partes, real e imaginaria.</translation>
    </message>
    <message>
        <source>Of each term. Infinite if left out.</source>
        <translation>De cada término. Si se omiten, son infinitos.</translation>
    </message>
    <message>
        <source>Of the range in use. Needed only for terms in %FS.</source>
        <translation>Del rango en uso. Solo se necesita para términos en %FS.</translation>
    </message>
    <message>
        <source>Of the settings %1 and %2, the higher has the lower loss. Check that their readings are not swapped.</source>
        <translation>De las posiciones %1 y %2, la más alta tiene la menor pérdida. Verifique que sus lecturas no estén intercambiadas.</translation>
    </message>
    <message>
        <source>Of the window and the worksheet. A change takes effect at the next start.</source>
        <translation>De la ventana y de la hoja de trabajo. El cambio rige a partir del próximo inicio.</translation>
    </message>
    <message>
        <source>Off its reference by</source>
        <translation>Desviación de su referencia</translation>
    </message>
    <message>
        <source>On analyser port 1</source>
        <translation>En el puerto 1 del analizador</translation>
    </message>
    <message>
        <source>On analyser port 2</source>
        <translation>En el puerto 2 del analizador</translation>
    </message>
    <message>
        <source>On another source, that can make U too small.</source>
        <translation>Con otra fuente, U puede quedar subestimada.</translation>
    </message>
    <message>
        <source>On each line, value ÷ divisor × sensitivity gives the standard uncertainty.</source>
        <translation>En cada línea, valor ÷ divisor × sensibilidad da la incertidumbre estándar.</translation>
    </message>
    <message>
        <source>On the right is how likely each real part is.</source>
        <translation>A la derecha se ve cuán probable es cada parte real.</translation>
    </message>
    <message>
        <source>One Touchstone file</source>
        <translation>Un archivo Touchstone</translation>
    </message>
    <message>
        <source>One for each pair of ports, with the third port matched.</source>
        <translation>Uno por cada par de puertos, con el tercero adaptado.</translation>
    </message>
    <message>
        <source>One input</source>
        <translation>Una entrada</translation>
    </message>
    <message>
        <source>One part of a sum is converted to the result&apos;s unit, and the other enters in its base unit. Add them first, and then convert the sum.</source>
        <translation>Una parte de una suma se convierte a la unidad del resultado, y la otra entra en su unidad base. Súmelas primero y luego convierta la suma.</translation>
    </message>
    <message>
        <source>One value</source>
        <translation>Un valor</translation>
    </message>
    <message>
        <source>Only a step</source>
        <translation>Solo un paso</translation>
    </message>
    <message>
        <source>Only for the setting %1</source>
        <translation>Solo para la posición %1</translation>
    </message>
    <message>
        <source>Only if the meter held another factor than the sensor&apos;s present one, such as last year&apos;s. The reading is corrected to the present one.</source>
        <translation>Solo si el medidor tenía un factor distinto del actual del sensor, como el del año pasado. La lectura se corrige al actual.</translation>
    </message>
    <message>
        <source>Only if there were any; the certificate says so</source>
        <translation>Solo si las hubo; el certificado las indica</translation>
    </message>
    <message>
        <source>Only if you return it</source>
        <translation>Solo si lo devuelve</translation>
    </message>
    <message>
        <source>Only in a correction</source>
        <translation>Solo en una corrección</translation>
    </message>
    <message>
        <source>Only its magnitude counts. Its phase corrects nothing, since the phase that it faces is not known.</source>
        <translation>Solo se incluye su módulo. Su fase no corrige nada, porque se desconoce la fase de la reflexión que tiene enfrente.</translation>
    </message>
    <message>
        <source>Only one column can go to &quot;%1&quot;.</source>
        <translation>Solo una columna puede ir a «%1».</translation>
    </message>
    <message>
        <source>Only the readings of the first setting are kept. Each setting&apos;s own reflections and limits go.</source>
        <translation>Solo se conservan las lecturas de la primera posición. Se pierden las reflexiones y los límites propios de cada posición.</translation>
    </message>
    <message>
        <source>Only where the readings don&apos;t show it</source>
        <translation>Solo si las lecturas no lo muestran</translation>
    </message>
    <message>
        <source>Open</source>
        <comment>calibration standard</comment>
        <translation>Abierto</translation>
    </message>
    <message>
        <source>Open &amp;recent</source>
        <translation>Abrir &amp;reciente</translation>
    </message>
    <message>
        <source>Open a file…</source>
        <translation>Abrir archivo…</translation>
    </message>
    <message>
        <source>Open a job</source>
        <translation>Abrir un trabajo</translation>
    </message>
    <message>
        <source>Open a job…</source>
        <translation>Abrir un trabajo…</translation>
    </message>
    <message>
        <source>Open a table</source>
        <translation>Abrir una tabla</translation>
    </message>
    <message>
        <source>Open a table of readings</source>
        <translation>Abrir una tabla de lecturas</translation>
    </message>
    <message>
        <source>Open or drop a certificate&apos;s or an instrument&apos;s file, or paste a table with its headings.</source>
        <translation>Abra o arrastre el archivo de un certificado o de un instrumento, o pegue una tabla con sus encabezados.</translation>
    </message>
    <message>
        <source>Open the &amp;certificate</source>
        <translation>Abrir el &amp;certificado</translation>
    </message>
    <message>
        <source>Open the &amp;worksheet</source>
        <translation>Abrir la &amp;hoja de trabajo</translation>
    </message>
    <message>
        <source>Open the certificate</source>
        <translation>Abrir el certificado</translation>
    </message>
    <message>
        <source>Open the changed job</source>
        <translation>Abrir el trabajo modificado</translation>
    </message>
    <message>
        <source>Open the first worked example.</source>
        <translation>Abrir el primer ejemplo resuelto.</translation>
    </message>
    <message>
        <source>Open the worksheet</source>
        <translation>Abrir la hoja de trabajo</translation>
    </message>
    <message>
        <source>Opens its job with the new certificate. Issue that to replace it.</source>
        <translation>Abre su trabajo con el certificado nuevo. Emítalo para reemplazarlo.</translation>
    </message>
    <message>
        <source>Opens its job. When you issue that, it replaces this record.</source>
        <translation>Abre su trabajo. Cuando usted lo emita, reemplazará este registro.</translation>
    </message>
    <message>
        <source>Opens the returned job, to be submitted again.</source>
        <translation>Abre el trabajo devuelto, para enviarlo de nuevo.</translation>
    </message>
    <message>
        <source>Optional. The plot shows it beside the new one.</source>
        <translation>Opcional. El gráfico lo muestra junto al nuevo.</translation>
    </message>
    <message>
        <source>Optional. The same for S21, S31 and S32, where it differs from that of the reflections.</source>
        <translation>Opcional. Lo mismo para S21, S31 y S32, si difiere de la de las reflexiones.</translation>
    </message>
    <message>
        <source>Optional. With Pgzo, you also get the power incident on the load and absorbed by it.</source>
        <translation>Opcional. Con Pgzo también se obtienen la potencia incidente en la carga y la que esta absorbe.</translation>
    </message>
    <message>
        <source>Or type why the result is right anyway.</source>
        <translation>O escriba por qué el resultado es correcto de todos modos.</translation>
    </message>
    <message>
        <source>Order</source>
        <translation>Orden de trabajo</translation>
    </message>
    <message>
        <source>Order</source>
        <comment>purchase order</comment>
        <translation>Orden de trabajo</translation>
    </message>
    <message>
        <source>Other cal factors in the meter</source>
        <translation>Otros factores de cal. en el medidor</translation>
    </message>
    <message>
        <source>Other columns each go to one setting. Choose the setting of &quot;%1&quot; too, or leave it out.</source>
        <translation>Otras columnas van cada una a una posición. Elija también la posición de «%1», u omita esa columna.</translation>
    </message>
    <message>
        <source>Other conditions</source>
        <translation>Otras condiciones</translation>
    </message>
    <message>
        <source>Other equipment</source>
        <translation>Otros equipos</translation>
    </message>
    <message>
        <source>Other results, each with its U</source>
        <translation>Otros resultados, cada uno con su U</translation>
    </message>
    <message>
        <source>Output level at 2 GHz</source>
        <translation>Nivel de salida a 2 GHz</translation>
    </message>
    <message>
        <source>Output reflection</source>
        <translation>Reflexión de salida</translation>
    </message>
    <message>
        <source>Output reflection at zero</source>
        <translation>Reflexión de salida en la posición cero</translation>
    </message>
    <message>
        <source>Output reflection limit</source>
        <translation>Límite de reflexión de salida</translation>
    </message>
    <message>
        <source>Outside the limits</source>
        <translation>Fuera de los límites</translation>
    </message>
    <message>
        <source>Overdue</source>
        <comment>a filter of profiles</comment>
        <translation>Vencidos</translation>
    </message>
    <message>
        <source>PASSED</source>
        <translation>SUPERADA</translation>
    </message>
    <message>
        <source>PASSED: within their tolerance, GammaBudget %1 gives %2 of %3 figures that the sources print, and %4 of %5 that we corrected or recomputed.</source>
        <translation>SUPERADA: dentro de su tolerancia, GammaBudget %1 reproduce %2 de los %3 valores publicados en las fuentes, y %4 de los %5 que corregimos o recalculamos.</translation>
    </message>
    <message>
        <source>PDF (*.pdf)</source>
        <translation>PDF (*.pdf)</translation>
    </message>
    <message>
        <source>PDF or PNG (*.pdf *.png)</source>
        <translation>PDF o PNG (*.pdf *.png)</translation>
    </message>
    <message>
        <source>Pad</source>
        <translation>Atenuador fijo</translation>
    </message>
    <message>
        <source>Pad attenuation</source>
        <translation>Atenuación del atenuador fijo</translation>
    </message>
    <message>
        <source>Page %1 of %2</source>
        <translation>Página %1 de %2</translation>
    </message>
    <message>
        <source>Paper</source>
        <translation>Papel</translation>
    </message>
    <message>
        <source>Part</source>
        <translation>Parte</translation>
    </message>
    <message>
        <source>Part of the mismatch then cancels against the lab&apos;s own calibration.</source>
        <translation>Parte de la desadaptación se cancela entonces con la de la calibración propia del laboratorio.</translation>
    </message>
    <message>
        <source>Part of the shift is from this version&apos;s corrected rules, and not from the certificate.</source>
        <translation>Parte del desplazamiento se debe a las reglas corregidas de esta versión, y no al certificado.</translation>
    </message>
    <message>
        <source>Parts of the job</source>
        <translation>Partes del trabajo</translation>
    </message>
    <message>
        <source>Pass</source>
        <translation>Cumple</translation>
    </message>
    <message>
        <source>Passes</source>
        <translation>Cumple</translation>
    </message>
    <message>
        <source>Passes at %1 of %2 points: %3</source>
        <translation>Cumple en %1 de los %2 puntos: %3</translation>
    </message>
    <message>
        <source>Passes at all %1 points</source>
        <translation>Cumple en los %1 puntos</translation>
    </message>
    <message>
        <source>Passes at the %1 of %2 points that have limits</source>
        <translation>Cumple en los %1 de %2 puntos que tienen límites</translation>
    </message>
    <message>
        <source>Passes only conditionally</source>
        <translation>Cumple solo condicionalmente</translation>
    </message>
    <message>
        <source>Passes only conditionally at %1 of %2 points: %3</source>
        <translation>Cumple solo condicionalmente en %1 de los %2 puntos: %3</translation>
    </message>
    <message>
        <source>Passes only conditionally at all %1 points</source>
        <translation>Cumple solo condicionalmente en los %1 puntos</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Pegar</translation>
    </message>
    <message>
        <source>Paste readings</source>
        <translation>Pegar lecturas</translation>
    </message>
    <message>
        <source>Perfect match</source>
        <translation>Adaptación perfecta</translation>
    </message>
    <message>
        <source>Phase</source>
        <translation>Fase</translation>
    </message>
    <message>
        <source>Phase (°)</source>
        <translation>Fase (°)</translation>
    </message>
    <message>
        <source>Pick a profile</source>
        <translation>Elegir un perfil</translation>
    </message>
    <message>
        <source>Pick a saved profile…</source>
        <translation>Elegir un perfil guardado…</translation>
    </message>
    <message>
        <source>Pick one of its figures…</source>
        <translation>Elegir uno de sus datos…</translation>
    </message>
    <message>
        <source>Place</source>
        <translation>Lugar</translation>
    </message>
    <message>
        <source>Place of calibration</source>
        <translation>Lugar de calibración</translation>
    </message>
    <message>
        <source>Plots</source>
        <translation>Gráficos</translation>
    </message>
    <message>
        <source>Pm is the reading times the instrumentation.</source>
        <translation>Pm es la lectura multiplicada por el factor de instrumentación.</translation>
    </message>
    <message>
        <source>Pmc is the reference&apos;s nominal power, times the instrumentation there.</source>
        <translation>Pmc es la potencia nominal de la referencia, multiplicada por el factor de instrumentación a ese nivel.</translation>
    </message>
    <message>
        <source>Pmc is the reference&apos;s nominal power.</source>
        <translation>Pmc es la potencia nominal de la referencia.</translation>
    </message>
    <message>
        <source>Point</source>
        <comment>of a sweep</comment>
        <translation>Punto</translation>
    </message>
    <message>
        <source>Point: 0.5</source>
        <translation>Punto: 0.5</translation>
    </message>
    <message>
        <source>Polar</source>
        <translation>Polar</translation>
    </message>
    <message>
        <source>Port</source>
        <translation>Puerto</translation>
    </message>
    <message>
        <source>Port 1 faces the source.</source>
        <translation>El puerto 1 está del lado de la fuente.</translation>
    </message>
    <message>
        <source>Port 2</source>
        <translation>Puerto 2</translation>
    </message>
    <message>
        <source>Port 3</source>
        <translation>Puerto 3</translation>
    </message>
    <message>
        <source>Ports</source>
        <translation>Puertos</translation>
    </message>
    <message>
        <source>Power</source>
        <translation>Potencia</translation>
    </message>
    <message>
        <source>Power bands</source>
        <translation>Por potencia</translation>
    </message>
    <message>
        <source>Power into a perfect load</source>
        <translation>Potencia en una carga perfecta</translation>
    </message>
    <message>
        <source>Power linearity on the data sheet, often in bands of power.</source>
        <translation>La linealidad de potencia de la hoja de datos, a menudo por bandas de potencia.</translation>
    </message>
    <message>
        <source>Power ratio</source>
        <translation>Cociente de potencias</translation>
    </message>
    <message>
        <source>Power ratio, from repeats</source>
        <translation>Cociente de potencias, de las repeticiones</translation>
    </message>
    <message>
        <source>Power reading</source>
        <translation>Lectura de potencia</translation>
    </message>
    <message>
        <source>Power readings</source>
        <translation>Lecturas de potencia</translation>
    </message>
    <message>
        <source>Power reference</source>
        <translation>Referencia de potencia</translation>
    </message>
    <message>
        <source>Pre&amp;view…</source>
        <translation>&amp;Vista previa…</translation>
    </message>
    <message>
        <source>Previous cal factor</source>
        <translation>Factor de calibración anterior</translation>
    </message>
    <message>
        <source>Previous calibration</source>
        <translation>Calibración anterior</translation>
    </message>
    <message>
        <source>Print the parts of each &amp;mismatch under its line in the budget</source>
        <translation>Imprimir las partes de cada &amp;desadaptación bajo su línea del presupuesto</translation>
    </message>
    <message>
        <source>Printed</source>
        <translation>Impreso</translation>
    </message>
    <message>
        <source>Probability density</source>
        <translation>Densidad de probabilidad</translation>
    </message>
    <message>
        <source>Procedure</source>
        <translation>Procedimiento</translation>
    </message>
    <message>
        <source>Procedure RF-03, issue 2</source>
        <translation>Procedimiento RF-03, edición 2</translation>
    </message>
    <message>
        <source>Processor</source>
        <translation>Procesador</translation>
    </message>
    <message>
        <source>Profile &amp;name</source>
        <translation>&amp;Nombre del perfil</translation>
    </message>
    <message>
        <source>Profile and files</source>
        <translation>Perfil y archivos</translation>
    </message>
    <message>
        <source>Profile files (*.json *.gbprofile)</source>
        <translation>Archivos de perfiles (*.json *.gbprofile)</translation>
    </message>
    <message>
        <source>Profile files (*.json)</source>
        <translation>Archivos de perfiles (*.json)</translation>
    </message>
    <message>
        <source>Profile name</source>
        <translation>Nombre del perfil</translation>
    </message>
    <message>
        <source>Profiles</source>
        <translation>Perfiles</translation>
    </message>
    <message>
        <source>Program</source>
        <translation>Programa</translation>
    </message>
    <message>
        <source>Published and calculated figures</source>
        <translation>Valores publicados y calculados</translation>
    </message>
    <message>
        <source>Put a %1 dB attenuator in front of the sensor</source>
        <translation>Colocar un atenuador de %1 dB delante del sensor</translation>
    </message>
    <message>
        <source>Put a %1 dB pad after the source</source>
        <translation>Colocar un atenuador fijo de %1 dB a la salida de la fuente</translation>
    </message>
    <message>
        <source>Quantity</source>
        <comment>of a table&apos;s column</comment>
        <translation>Magnitud</translation>
    </message>
    <message>
        <source>R is the mean of %1, taken repeat by repeat.</source>
        <translation>R es la media de %1, calculado repetición por repetición.</translation>
    </message>
    <message>
        <source>R&amp;S trace file</source>
        <translation>Archivo de trazas de R&amp;S</translation>
    </message>
    <message>
        <source>R&amp;S uncertainty file</source>
        <translation>Archivo de incertidumbres de R&amp;S</translation>
    </message>
    <message>
        <source>Raise it if your files have a later one. No number is used twice.</source>
        <translation>Auméntelo si en sus archivos hay uno posterior. Ningún número se usa dos veces.</translation>
    </message>
    <message>
        <source>Raised to the accredited capability</source>
        <translation>Aumento hasta la capacidad acreditada</translation>
    </message>
    <message>
        <source>Raw Touchstone sweeps, one for each new connection; three or more.</source>
        <translation>Barridos Touchstone sin corregir, uno por cada conexión nueva; tres o más.</translation>
    </message>
    <message>
        <source>Rayleigh</source>
        <translation>Rayleigh</translation>
    </message>
    <message>
        <source>Read as</source>
        <translation>Se lee como</translation>
    </message>
    <message>
        <source>Read as %1</source>
        <translation>Se lee como %1</translation>
    </message>
    <message>
        <source>Reading</source>
        <translation>Lectura</translation>
    </message>
    <message>
        <source>Reading of the sensor under test</source>
        <translation>Lectura del sensor bajo prueba</translation>
    </message>
    <message>
        <source>Readings</source>
        <translation>Lecturas</translation>
    </message>
    <message>
        <source>Readings as typed, and the inputs that the budget does not spell out</source>
        <translation>Lecturas tal como se ingresaron, y entradas que el presupuesto no detalla</translation>
    </message>
    <message>
        <source>Readings with no U typed</source>
        <translation>Lecturas sin U indicada</translation>
    </message>
    <message>
        <source>Readings, as typed</source>
        <translation>Lecturas, tal como se ingresaron</translation>
    </message>
    <message>
        <source>Real and imaginary parts</source>
        <translation>Partes real e imaginaria</translation>
    </message>
    <message>
        <source>Real and imaginary parts together</source>
        <translation>Partes real e imaginaria en conjunto</translation>
    </message>
    <message>
        <source>Real part</source>
        <translation>Parte real</translation>
    </message>
    <message>
        <source>Real part of Γ</source>
        <translation>Parte real de Γ</translation>
    </message>
    <message>
        <source>Reason for going on in spite of this stop</source>
        <translation>Motivo para continuar a pesar de este bloqueo</translation>
    </message>
    <message>
        <source>Reason for replacing it</source>
        <translation>Motivo del reemplazo</translation>
    </message>
    <message>
        <source>Recent jobs</source>
        <translation>Trabajos recientes</translation>
    </message>
    <message>
        <source>Records</source>
        <translation>Registros</translation>
    </message>
    <message>
        <source>Records that relied on earlier data: %1. A decision changes in %2, and a result shifts by more than its U in %3.</source>
        <translation>Registros que se basaron en datos anteriores: %1. Con una decisión que cambia: %2. Con un resultado que se desplaza más que su U: %3.</translation>
    </message>
    <message>
        <source>Reference</source>
        <translation>Referencia</translation>
    </message>
    <message>
        <source>Reference cal factor</source>
        <translation>Factor de cal. de referencia</translation>
    </message>
    <message>
        <source>Reference frequency</source>
        <translation>Frecuencia de referencia</translation>
    </message>
    <message>
        <source>Reference impedance</source>
        <translation>Impedancia de referencia</translation>
    </message>
    <message>
        <source>Reference power</source>
        <translation>Potencia de referencia</translation>
    </message>
    <message>
        <source>Reference reading</source>
        <translation>Lectura de referencia</translation>
    </message>
    <message>
        <source>Reference reflection</source>
        <translation>Reflexión de la referencia</translation>
    </message>
    <message>
        <source>Reflection</source>
        <translation>Reflexión</translation>
    </message>
    <message>
        <source>Reflection at the reference</source>
        <translation>Reflexión al conectarlo a la referencia</translation>
    </message>
    <message>
        <source>Reflection at the reference frequency</source>
        <translation>Reflexión a la frecuencia de referencia</translation>
    </message>
    <message>
        <source>Reflection limit</source>
        <translation>Límite de reflexión</translation>
    </message>
    <message>
        <source>Reflection magnitude</source>
        <translation>Módulo de la reflexión</translation>
    </message>
    <message>
        <source>Reflection phase</source>
        <translation>Fase de la reflexión</translation>
    </message>
    <message>
        <source>Reflection |Γ|</source>
        <translation>Reflexión |Γ|</translation>
    </message>
    <message>
        <source>Reflections</source>
        <translation>Reflexiones</translation>
    </message>
    <message>
        <source>Reflections, limits and all results</source>
        <translation>Reflexiones, límites y todos los resultados</translation>
    </message>
    <message>
        <source>Relative cal factor</source>
        <translation>Factor de calibración relativo</translation>
    </message>
    <message>
        <source>Relative humidity</source>
        <translation>Humedad relativa</translation>
    </message>
    <message>
        <source>Relied on</source>
        <translation>Se basó en</translation>
    </message>
    <message>
        <source>Remark</source>
        <translation>Observación</translation>
    </message>
    <message>
        <source>Remarks</source>
        <translation>Observaciones</translation>
    </message>
    <message>
        <source>Remarks for the customer</source>
        <translation>Observaciones para el cliente</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Quitar</translation>
    </message>
    <message>
        <source>Remove &quot;%1&quot;</source>
        <translation>Quitar «%1»</translation>
    </message>
    <message>
        <source>Remove %1 and its value</source>
        <translation>Quitar %1 y su valor</translation>
    </message>
    <message>
        <source>Remove a key</source>
        <translation>Quitar una clave</translation>
    </message>
    <message>
        <source>Remove a row</source>
        <translation>Quitar una fila</translation>
    </message>
    <message>
        <source>Remove an input</source>
        <translation>Quitar una entrada</translation>
    </message>
    <message>
        <source>Remove from: %1</source>
        <translation>Quitar de: %1</translation>
    </message>
    <message>
        <source>Remove it</source>
        <translation>Quitarlo</translation>
    </message>
    <message>
        <source>Remove rows</source>
        <translation>Quitar filas</translation>
    </message>
    <message>
        <source>Remove the bench &quot;%1&quot;? The worksheets that were issued from it stay.</source>
        <translation>¿Quitar el banco «%1»? Las hojas de trabajo que se emitieron con él se conservan.</translation>
    </message>
    <message>
        <source>Remove this bench…</source>
        <translation>Quitar este banco…</translation>
    </message>
    <message>
        <source>Repeat %1</source>
        <translation>Repetición %1</translation>
    </message>
    <message>
        <source>Repeat the readings four times as often</source>
        <translation>Tomar cuatro veces más repeticiones</translation>
    </message>
    <message>
        <source>Repeatability of a cable and connector&apos;s reflection.</source>
        <translation>Repetibilidad de la reflexión de un cable con su conector.</translation>
    </message>
    <message>
        <source>Repeatability of a cable and connector&apos;s transmission.</source>
        <translation>Repetibilidad de la transmisión de un cable con su conector.</translation>
    </message>
    <message>
        <source>Repeated readings</source>
        <translation>Lecturas repetidas</translation>
    </message>
    <message>
        <source>Repeats beside the model</source>
        <translation>Repeticiones frente al modelo</translation>
    </message>
    <message>
        <source>Repeats give their own uncertainty, so &quot;%1&quot; can&apos;t go with them. Leave that column out, and enter the receiver&apos;s uncertainty as a further row.</source>
        <translation>Las repeticiones dan su propia incertidumbre, así que «%1» no puede ir con ellas. Omita esa columna e ingrese la incertidumbre del receptor como una fila adicional.</translation>
    </message>
    <message>
        <source>Repeats of each reading</source>
        <translation>Repeticiones de cada lectura</translation>
    </message>
    <message>
        <source>Repeats: </source>
        <translation>Repeticiones: </translation>
    </message>
    <message>
        <source>Replaced by %1</source>
        <translation>Reemplazada por %1</translation>
    </message>
    <message>
        <source>Replacement</source>
        <translation>Reemplazo</translation>
    </message>
    <message>
        <source>Replaces %1: %2</source>
        <translation>Reemplaza a %1: %2</translation>
    </message>
    <message>
        <source>Replaces worksheet</source>
        <translation>Reemplaza la hoja de trabajo</translation>
    </message>
    <message>
        <source>Report</source>
        <comment>what a result is reported as</comment>
        <translation>Informar</translation>
    </message>
    <message>
        <source>Report the Monte Carlo interval</source>
        <translation>Informar el intervalo de Monte Carlo</translation>
    </message>
    <message>
        <source>Reported Monte Carlo interval, lower end</source>
        <translation>Intervalo de Monte Carlo informado, extremo inferior</translation>
    </message>
    <message>
        <source>Reported Monte Carlo interval, upper end</source>
        <translation>Intervalo de Monte Carlo informado, extremo superior</translation>
    </message>
    <message>
        <source>Reported: the accredited capability</source>
        <translation>Informada: la capacidad acreditada</translation>
    </message>
    <message>
        <source>Reported: the longer side of the Monte Carlo interval</source>
        <translation>Informada: el lado más largo del intervalo de Monte Carlo</translation>
    </message>
    <message>
        <source>Require a &amp;second person</source>
        <translation>Exigir una &amp;segunda persona</translation>
    </message>
    <message>
        <source>Require it</source>
        <translation>Exigirlo</translation>
    </message>
    <message>
        <source>Residual attenuation</source>
        <translation>Atenuación residual</translation>
    </message>
    <message>
        <source>Restore</source>
        <translation>Restaurar</translation>
    </message>
    <message>
        <source>Restore a backup…</source>
        <translation>Restaurar una copia…</translation>
    </message>
    <message>
        <source>Restore it</source>
        <translation>Restaurarlo</translation>
    </message>
    <message>
        <source>Restore the library</source>
        <translation>Restaurar la biblioteca</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Resultado</translation>
    </message>
    <message>
        <source>Result %1</source>
        <translation>Resultado %1</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>Resultados</translation>
    </message>
    <message>
        <source>Results are</source>
        <translation>Resultados</translation>
    </message>
    <message>
        <source>Results are stated relative to the zero setting, so &quot;%1&quot; can&apos;t be a result. Choose &quot;Zero, to be subtracted&quot; for it, or leave it out if the other columns are relative to it already.</source>
        <translation>Los resultados se declaran respecto de la posición cero, por lo que «%1» no puede ser un resultado. Elija para esa columna «Cero, que se resta», u omítala si las demás ya están referidas a ella.</translation>
    </message>
    <message>
        <source>Results have changed at these points too: %1.</source>
        <translation>Los resultados también cambiaron en estos puntos: %1.</translation>
    </message>
    <message>
        <source>Results over frequency</source>
        <translation>Resultados por frecuencia</translation>
    </message>
    <message>
        <source>Results: %1.</source>
        <translation>Resultados: %1.</translation>
    </message>
    <message>
        <source>Return loss</source>
        <translation>Pérdida de retorno</translation>
    </message>
    <message>
        <source>Returned by %1: %2</source>
        <translation>Devuelto por %1: %2</translation>
    </message>
    <message>
        <source>Returned: %1.</source>
        <translation>Devueltos: %1.</translation>
    </message>
    <message>
        <source>Rev.</source>
        <translation>Rev.</translation>
    </message>
    <message>
        <source>Reverse loss</source>
        <translation>Pérdida inversa</translation>
    </message>
    <message>
        <source>Review and issue</source>
        <translation>Revisar y emitir</translation>
    </message>
    <message>
        <source>Review and submit for approval</source>
        <translation>Revisar y enviar a aprobación</translation>
    </message>
    <message>
        <source>Review the table…</source>
        <translation>Revisar la tabla…</translation>
    </message>
    <message>
        <source>Revision</source>
        <translation>Revisión</translation>
    </message>
    <message>
        <source>Revision %1 in the library, and the same readings.</source>
        <translation>Revisión %1 de la biblioteca, con las mismas lecturas.</translation>
    </message>
    <message>
        <source>Revision %1, %2</source>
        <translation>Revisión %1, %2</translation>
    </message>
    <message>
        <source>Revisions</source>
        <translation>Revisiones</translation>
    </message>
    <message>
        <source>Right</source>
        <comment>correct</comment>
        <translation>Correcto</translation>
    </message>
    <message>
        <source>Root sum
of squares</source>
        <translation>Suma
cuadrática</translation>
    </message>
    <message>
        <source>Root sum of squares</source>
        <translation>Raíz de la suma de cuadrados</translation>
    </message>
    <message>
        <source>Round trip</source>
        <translation>Ida y vuelta</translation>
    </message>
    <message>
        <source>Round trip at zero</source>
        <translation>Ida y vuelta en la posición cero</translation>
    </message>
    <message>
        <source>Row %1, %2: %3</source>
        <translation>Fila %1, %2: %3</translation>
    </message>
    <message>
        <source>Row %1: %2.</source>
        <translation>Fila %1: %2.</translation>
    </message>
    <message>
        <source>Rows in the table: %1.</source>
        <translation>Filas en la tabla: %1.</translation>
    </message>
    <message>
        <source>Rows read: %1, from %2 to %3.</source>
        <translation>Filas leídas: %1, de %2 a %3.</translation>
    </message>
    <message>
        <source>Run the trials</source>
        <translation>Ejecutar los ensayos</translation>
    </message>
    <message>
        <source>S%1%2 is needed, but was not measured: it is missing, zero or −200 dB throughout in %3</source>
        <translation>se necesita S%1%2, pero no se midió: falta, o es siempre cero o −200 dB, en %3</translation>
    </message>
    <message>
        <source>S%1%2 is needed, but was not measured: it is missing, zero or −200 dB throughout in %3; are the ports right?</source>
        <translation>se necesita S%1%2, pero no se midió: falta, o es siempre cero o −200 dB, en %3; ¿son correctos los puertos?</translation>
    </message>
    <message>
        <source>S&amp;tandard</source>
        <translation>&amp;Patrón</translation>
    </message>
    <message>
        <source>S-parameter file</source>
        <translation>Archivo de parámetros S</translation>
    </message>
    <message>
        <source>S-parameters and tables (*.s?p *.S?P *.s??p *.ts *.TS *.cti *.citi *.sdatcv *.csv *.prn *.dat *.dut *.eff *.asc *.txt *.xlsx)</source>
        <translation>Parámetros S y tablas (*.s?p *.S?P *.s??p *.ts *.TS *.cti *.citi *.sdatcv *.csv *.prn *.dat *.dut *.eff *.asc *.txt *.xlsx)</translation>
    </message>
    <message>
        <source>S-parameters with their phases are needed here, and %1 does not hold them</source>
        <translation>aquí se necesitan parámetros S con sus fases, y %1 no los contiene</translation>
    </message>
    <message>
        <source>S21 is needed, but was not measured in %1</source>
        <translation>se necesita S21, pero no se midió en %1</translation>
    </message>
    <message>
        <source>S21 is zero in %1</source>
        <translation>S21 es cero en %1</translation>
    </message>
    <message>
        <source>S22 and directivity</source>
        <translation>S22 y directividad</translation>
    </message>
    <message>
        <source>Save &amp;as…</source>
        <translation>Guardar &amp;como…</translation>
    </message>
    <message>
        <source>Save as P&amp;DF…</source>
        <translation>Guardar como P&amp;DF…</translation>
    </message>
    <message>
        <source>Save as PDF</source>
        <comment>toolbar</comment>
        <translation>Guardar PDF</translation>
    </message>
    <message>
        <source>Save as a &amp;bench…</source>
        <translation>Guardar como &amp;banco…</translation>
    </message>
    <message>
        <source>Save as a bench</source>
        <translation>Guardar como banco</translation>
    </message>
    <message>
        <source>Save as a profile</source>
        <translation>Guardar como perfil</translation>
    </message>
    <message>
        <source>Save as profile…</source>
        <translation>Guardar perfil…</translation>
    </message>
    <message>
        <source>Save bench…</source>
        <translation>Guardar banco…</translation>
    </message>
    <message>
        <source>Save its &amp;DCC…</source>
        <translation>Guardar su &amp;DCC…</translation>
    </message>
    <message>
        <source>Save result to the &amp;sensor&apos;s profile</source>
        <translation>Guardar el resultado en el &amp;perfil del sensor</translation>
    </message>
    <message>
        <source>Save result to the &amp;splitter&apos;s profile</source>
        <translation>Guardar el resultado en el &amp;perfil del divisor</translation>
    </message>
    <message>
        <source>Save the certi&amp;ficate…</source>
        <translation>Guardar el certi&amp;ficado…</translation>
    </message>
    <message>
        <source>Save the issued document</source>
        <translation>Guardar el documento emitido</translation>
    </message>
    <message>
        <source>Save the job</source>
        <translation>Guardar el trabajo</translation>
    </message>
    <message>
        <source>Save the kit…</source>
        <translation>Guardar el kit…</translation>
    </message>
    <message>
        <source>Save the list</source>
        <translation>Guardar la lista</translation>
    </message>
    <message>
        <source>Save the plot</source>
        <translation>Guardar el gráfico</translation>
    </message>
    <message>
        <source>Save the report</source>
        <translation>Guardar el informe</translation>
    </message>
    <message>
        <source>Save the result to the profile</source>
        <translation>Guardar el resultado en el perfil</translation>
    </message>
    <message>
        <source>Save this plot as PDF or PNG.</source>
        <translation>Guardar este gráfico como PDF o PNG.</translation>
    </message>
    <message>
        <source>Save to profile</source>
        <translation>Guardar en perfil</translation>
    </message>
    <message>
        <source>Save under the existing name</source>
        <translation>Guardar con el nombre existente</translation>
    </message>
    <message>
        <source>Saved</source>
        <translation>Guardado</translation>
    </message>
    <message>
        <source>Saved as revision %1 of &quot;%2&quot;.</source>
        <translation>Guardado como revisión %1 de «%2».</translation>
    </message>
    <message>
        <source>Saved to %1</source>
        <translation>Guardado en %1</translation>
    </message>
    <message>
        <source>Save…</source>
        <translation>Guardar…</translation>
    </message>
    <message>
        <source>Say what the meter held</source>
        <translation>Indicar qué tenía cargado el medidor</translation>
    </message>
    <message>
        <source>Scope</source>
        <translation>Alcance</translation>
    </message>
    <message>
        <source>Se&amp;ttings…</source>
        <translation>Con&amp;figuración…</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Buscar</translation>
    </message>
    <message>
        <source>Search by name, maker, model, serial or certificate number</source>
        <translation>Buscar por nombre, fabricante, modelo, n.º de serie o de certificado</translation>
    </message>
    <message>
        <source>See why</source>
        <translation>Ver por qué</translation>
    </message>
    <message>
        <source>Sensitivity</source>
        <translation>Sensibilidad</translation>
    </message>
    <message>
        <source>Sensor</source>
        <translation>Sensor</translation>
    </message>
    <message>
        <source>Sensor calibration</source>
        <translation>Calibración de sensor</translation>
    </message>
    <message>
        <source>Sensor under test</source>
        <translation>Sensor bajo prueba</translation>
    </message>
    <message>
        <source>Sensors to 18 GHz</source>
        <translation>Sensores hasta 18 GHz</translation>
    </message>
    <message>
        <source>Serial no.</source>
        <translation>N.º de serie</translation>
    </message>
    <message>
        <source>Serial number</source>
        <translation>Número de serie</translation>
    </message>
    <message>
        <source>Serial number %1</source>
        <translation>Número de serie %1</translation>
    </message>
    <message>
        <source>Serial number %1 has been issued today already, as worksheet %2. If this corrects that one, give its number under &quot;Replaces worksheet&quot;. If it is another unit, use Next unit.</source>
        <translation>El número de serie %1 ya se emitió hoy, como hoja de trabajo %2. Si esta corrige aquella, indique su número en «Reemplaza la hoja de trabajo». Si es otra unidad, use Siguiente unidad.</translation>
    </message>
    <message>
        <source>Set up a job once, and choose File → Save as a bench. Each unit then starts from here.</source>
        <translation>Prepare un trabajo una vez y elija Archivo → Guardar como banco. Luego cada unidad empieza desde aquí.</translation>
    </message>
    <message>
        <source>Set-up and equation</source>
        <translation>Montaje y ecuación</translation>
    </message>
    <message>
        <source>Setting</source>
        <translation>Posición</translation>
    </message>
    <message>
        <source>Setting %1</source>
        <translation>Posición %1</translation>
    </message>
    <message>
        <source>Setting no. %1</source>
        <translation>Posición n.º %1</translation>
    </message>
    <message>
        <source>Setting, frequency</source>
        <translation>Posición, frecuencia</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Configuración</translation>
    </message>
    <message>
        <source>Settings</source>
        <comment>of a step attenuator</comment>
        <translation>Posiciones</translation>
    </message>
    <message>
        <source>Settings with a column of their own: %1.</source>
        <translation>Posiciones con columna propia: %1.</translation>
    </message>
    <message>
        <source>Shape of U</source>
        <translation>Forma de U</translation>
    </message>
    <message>
        <source>Shape of the uncertainty, longest to shortest direction (1 : 1 is a circle)</source>
        <translation>Forma de la incertidumbre, del eje mayor al menor (1 : 1 es un círculo)</translation>
    </message>
    <message>
        <source>Share</source>
        <translation>Proporción</translation>
    </message>
    <message>
        <source>Shared, and so counted as one quantity each</source>
        <translation>Datos compartidos, contados una sola vez cada uno</translation>
    </message>
    <message>
        <source>Shift</source>
        <translation>Desplazamiento</translation>
    </message>
    <message>
        <source>Shift ÷ U</source>
        <translation>Desplazamiento ÷ U</translation>
    </message>
    <message>
        <source>Shifts</source>
        <translation>Desplazamientos</translation>
    </message>
    <message>
        <source>Short</source>
        <translation>Corto</translation>
    </message>
    <message>
        <source>Short cut: S22 alone</source>
        <translation>Aproximación: solo S22</translation>
    </message>
    <message>
        <source>Short cut: S22 − S32</source>
        <translation>Aproximación: S22 − S32</translation>
    </message>
    <message>
        <source>Shortest Monte Carlo interval of %1 % coverage, from %2 trials.</source>
        <translation>Intervalo de Monte Carlo más corto para una cobertura del %1 %, con %2 ensayos.</translation>
    </message>
    <message>
        <source>Show %1, which sets the verdict</source>
        <translation>Mostrar %1, que determina el dictamen</translation>
    </message>
    <message>
        <source>Show &amp;all</source>
        <translation>Mostrar &amp;todo</translation>
    </message>
    <message>
        <source>Show each line&apos;s distribution, divisor and sensitivity</source>
        <translation>Mostrar la distribución, el divisor y la sensibilidad de cada línea</translation>
    </message>
    <message>
        <source>Show more in this plot</source>
        <translation>Mostrar más en este gráfico</translation>
    </message>
    <message>
        <source>Show retired</source>
        <translation>Mostrar bajas</translation>
    </message>
    <message>
        <source>Show tables</source>
        <translation>Ver tablas</translation>
    </message>
    <message>
        <source>Show the &amp;finished ones too</source>
        <translation>Mostrar también los &amp;terminados</translation>
    </message>
    <message>
        <source>Show the impact</source>
        <translation>Mostrar el impacto</translation>
    </message>
    <message>
        <source>Show the other shapes</source>
        <translation>Mostrar las otras formas</translation>
    </message>
    <message>
        <source>Show the worst case too</source>
        <translation>Mostrar el peor caso</translation>
    </message>
    <message>
        <source>Show their distributions</source>
        <translation>Mostrar distribuciones</translation>
    </message>
    <message>
        <source>Shows its results and drafts, for you to approve or return it.</source>
        <translation>Muestra sus resultados y borradores, para que usted lo apruebe o lo devuelva.</translation>
    </message>
    <message>
        <source>Simple acceptance</source>
        <translation>Aceptación simple</translation>
    </message>
    <message>
        <source>Simulated files and readings.</source>
        <translation>Archivos y lecturas simulados.</translation>
    </message>
    <message>
        <source>Simulated readings behind a calibrated step attenuator.</source>
        <translation>Lecturas simuladas tras un atenuador por pasos calibrado.</translation>
    </message>
    <message>
        <source>Simulated readings of a thermistor mount in a dual bridge.</source>
        <translation>Lecturas simuladas de un sensor de termistor en un puente doble.</translation>
    </message>
    <message>
        <source>Simulated sweeps, not measurements, of a splitter with the source match of ANAMET 045, table 1.</source>
        <translation>Barridos simulados, no mediciones, de un divisor con la adaptación de fuente de ANAMET 045, tabla 1.</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Tamaño</translation>
    </message>
    <message>
        <source>Small second-order terms</source>
        <translation>Términos pequeños de segundo orden</translation>
    </message>
    <message>
        <source>Smaller products, together</source>
        <translation>Productos menores, en conjunto</translation>
    </message>
    <message>
        <source>Smith chart</source>
        <translation>Carta de Smith</translation>
    </message>
    <message>
        <source>Software validation report</source>
        <translation>Informe de validación del software</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>Fuente</translation>
    </message>
    <message>
        <source>Source match</source>
        <translation>Adaptación de fuente</translation>
    </message>
    <message>
        <source>Source match at the output of the pad</source>
        <translation>Adaptación de fuente a la salida del atenuador fijo</translation>
    </message>
    <message>
        <source>Source match limit</source>
        <translation>Límite de adaptación de fuente</translation>
    </message>
    <message>
        <source>Source match of port 3</source>
        <translation>Adaptación de fuente del puerto 3</translation>
    </message>
    <message>
        <source>Source match of the analyser&apos;s port, by the Direct Method</source>
        <translation>Adaptación de fuente del puerto del analizador, por el método directo</translation>
    </message>
    <message>
        <source>Source of the limits</source>
        <translation>Origen de los límites</translation>
    </message>
    <message>
        <source>Splitter</source>
        <translation>Divisor</translation>
    </message>
    <message>
        <source>Stability of reflection</source>
        <translation>Estabilidad de la reflexión</translation>
    </message>
    <message>
        <source>Standard</source>
        <translation>Patrón</translation>
    </message>
    <message>
        <source>Standard</source>
        <comment>measurement standard</comment>
        <translation>Patrón</translation>
    </message>
    <message>
        <source>Standard %1</source>
        <translation>Patrón %1</translation>
    </message>
    <message>
        <source>Standard u, k = 1</source>
        <translation>u estándar, k = 1</translation>
    </message>
    <message>
        <source>Standard uncertainties for the analyser model. They start from ANAMET report 045; put in your own analyser&apos;s.</source>
        <translation>Incertidumbres estándar para el modelo del analizador. Las iniciales son del informe ANAMET 045; ingrese las de su analizador.</translation>
    </message>
    <message>
        <source>Standard uncertainty</source>
        <translation>Incertidumbre estándar</translation>
    </message>
    <message>
        <source>Standard&apos;s reading</source>
        <translation>Lectura del patrón</translation>
    </message>
    <message>
        <source>Standards and traceability</source>
        <translation>Patrones y trazabilidad</translation>
    </message>
    <message>
        <source>Start &amp;page</source>
        <translation>&amp;Página de inicio</translation>
    </message>
    <message>
        <source>Start a measurement</source>
        <translation>Iniciar una medición</translation>
    </message>
    <message>
        <source>Start page</source>
        <comment>toolbar</comment>
        <translation>Inicio</translation>
    </message>
    <message>
        <source>Starts a new unit on this bench. A right click can remove it.</source>
        <translation>Inicia una unidad nueva en este banco. Con el clic derecho puede quitarlo.</translation>
    </message>
    <message>
        <source>State</source>
        <translation>Estado</translation>
    </message>
    <message>
        <source>Stated for older meters that have ranges.</source>
        <translation>Se indica para medidores antiguos que tienen rangos.</translation>
    </message>
    <message>
        <source>Statement of conformity</source>
        <translation>Declaración de conformidad</translation>
    </message>
    <message>
        <source>Step</source>
        <comment>of a range of frequencies</comment>
        <translation>Paso</translation>
    </message>
    <message>
        <source>Step attenuator</source>
        <translation>Atenuador por pasos</translation>
    </message>
    <message>
        <source>Still needed: %1.</source>
        <translation>Falta indicar: %1.</translation>
    </message>
    <message>
        <source>Still to fill in</source>
        <translation>Falta completar</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Bloqueo</translation>
    </message>
    <message>
        <source>Stops that were overridden</source>
        <translation>Bloqueos que se omitieron</translation>
    </message>
    <message>
        <source>Street, town and how to reach the lab</source>
        <translation>Calle, ciudad y datos de contacto del laboratorio</translation>
    </message>
    <message>
        <source>Study:  where first-order propagation fails</source>
        <translation>Estudio:  dónde falla la propagación de primer orden</translation>
    </message>
    <message>
        <source>Study: where first-order propagation fails</source>
        <translation>Estudio: dónde falla la propagación de primer orden</translation>
    </message>
    <message>
        <source>Subm&amp;it for approval…</source>
        <translation>&amp;Enviar a aprobación…</translation>
    </message>
    <message>
        <source>Submission %1 is a later one of the same item, and may be meant to take this one&apos;s place.</source>
        <translation>El envío %1 es posterior y del mismo ítem, y quizá deba ocupar el lugar de este.</translation>
    </message>
    <message>
        <source>Submission %1 is back with %2.</source>
        <translation>El envío %1 se devolvió a %2.</translation>
    </message>
    <message>
        <source>Submission %1 is issued as %2. Its certificate is under Issued worksheets.</source>
        <translation>El envío %1 se emitió como %2. Su certificado está en Hojas de trabajo emitidas.</translation>
    </message>
    <message>
        <source>Submission %1, of the same item, is still waiting. If this one takes its place, withdraw it under Library → Approvals.</source>
        <translation>El envío %1, del mismo ítem, sigue en espera. Si este ocupa su lugar, retire aquel en Biblioteca → Aprobaciones.</translation>
    </message>
    <message>
        <source>Submit</source>
        <translation>Enviar</translation>
    </message>
    <message>
        <source>Submitted</source>
        <translation>Enviado</translation>
    </message>
    <message>
        <source>Submitted for approval.</source>
        <translation>Enviado a aprobación.</translation>
    </message>
    <message>
        <source>Submitted jobs</source>
        <translation>Trabajos enviados</translation>
    </message>
    <message>
        <source>Such as an adjustment that was made</source>
        <translation>Como un ajuste que se haya hecho</translation>
    </message>
    <message>
        <source>Such as the monitor&apos;s sensor and meter</source>
        <translation>Como el sensor y el medidor del monitor</translation>
    </message>
    <message>
        <source>Sweep</source>
        <translation>Barrido</translation>
    </message>
    <message>
        <source>Sweeps of that device</source>
        <translation>Barridos de ese dispositivo</translation>
    </message>
    <message>
        <source>Sweeps of the load</source>
        <translation>Barridos de la carga</translation>
    </message>
    <message>
        <source>Sweeps of the open</source>
        <translation>Barridos del abierto</translation>
    </message>
    <message>
        <source>Sweeps of the short</source>
        <translation>Barridos del corto</translation>
    </message>
    <message>
        <source>Sweeps of the verification standard</source>
        <translation>Barridos del patrón de verificación</translation>
    </message>
    <message>
        <source>Symbol</source>
        <translation>Símbolo</translation>
    </message>
    <message>
        <source>System</source>
        <translation>Sistema</translation>
    </message>
    <message>
        <source>T&amp;raceability</source>
        <translation>T&amp;razabilidad</translation>
    </message>
    <message>
        <source>THE CERTIFICATE HAS CHANGED, BUT NO VALUE HAS: %1. That is right only if its figures are the same, or the readings were taken with the new ones in the meter.</source>
        <translation>CAMBIÓ EL CERTIFICADO, PERO NINGÚN VALOR: %1. Eso solo es correcto si sus datos son los mismos, o si las lecturas se tomaron con los nuevos cargados en el medidor.</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>Tabla</translation>
    </message>
    <message>
        <source>Table %1, %2: %3</source>
        <translation>Tabla %1, %2: %3</translation>
    </message>
    <message>
        <source>Table %1, column %2</source>
        <translation>Tabla %1, columna %2</translation>
    </message>
    <message>
        <source>Table over frequency</source>
        <translation>Tabla por frecuencia</translation>
    </message>
    <message>
        <source>Tables (*.csv *.tsv *.txt *.xlsx *.asc *.dat *.eff *.dut *.prn)</source>
        <translation>Tablas (*.csv *.tsv *.txt *.xlsx *.asc *.dat *.eff *.dut *.prn)</translation>
    </message>
    <message>
        <source>Tables (*.csv *.tsv *.txt *.xlsx)</source>
        <translation>Tablas (*.csv *.tsv *.txt *.xlsx)</translation>
    </message>
    <message>
        <source>Take them as independent</source>
        <translation>Tomarlas como independientes</translation>
    </message>
    <message>
        <source>Take them out</source>
        <translation>Quitarlas</translation>
    </message>
    <message>
        <source>Taken as</source>
        <translation>Se toma como</translation>
    </message>
    <message>
        <source>Technician</source>
        <translation>Técnico</translation>
    </message>
    <message>
        <source>Temperature</source>
        <translation>Temperatura</translation>
    </message>
    <message>
        <source>Term left out</source>
        <translation>Término omitido</translation>
    </message>
    <message>
        <source>Test</source>
        <comment>port</comment>
        <translation>Prueba</translation>
    </message>
    <message>
        <source>Test level</source>
        <translation>Nivel de prueba</translation>
    </message>
    <message>
        <source>Test port</source>
        <translation>Puerto de prueba</translation>
    </message>
    <message>
        <source>Test-port reflection</source>
        <translation>Reflexión del puerto de prueba</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Texto</translation>
    </message>
    <message>
        <source>Text that you have typed is printed as it stands.</source>
        <translation>El texto que usted escribió se imprime tal como está.</translation>
    </message>
    <message>
        <source>That has other points or results, so the two can&apos;t be compared.</source>
        <translation>Aquella tiene otros puntos o resultados, así que no se pueden comparar.</translation>
    </message>
    <message>
        <source>That is a block of cells, so it was not pasted here. Readings go into their grid.</source>
        <translation>Eso es un bloque de celdas, por lo que no se pegó aquí. Las lecturas van en su tabla.</translation>
    </message>
    <message>
        <source>That is the serial number of the last unit.</source>
        <translation>Ese es el número de serie de la última unidad.</translation>
    </message>
    <message>
        <source>That shift</source>
        <translation>Ese desplazamiento</translation>
    </message>
    <message>
        <source>That takes out columns that have entries in them.</source>
        <translation>Eso quita columnas que tienen datos.</translation>
    </message>
    <message>
        <source>That was of another item: %1. Enter this unit&apos;s own readings.</source>
        <translation>Ese trabajo era de otro ítem: %1. Ingrese las lecturas propias de esta unidad.</translation>
    </message>
    <message>
        <source>The &quot;If&quot; bars show what measuring might give.</source>
        <translation>Las barras «Si» muestran qué podría dar la medición.</translation>
    </message>
    <message>
        <source>The &amp;lab&apos;s settings…</source>
        <translation>Configuración del &amp;laboratorio…</translation>
    </message>
    <message>
        <source>The CMC of your scope of accreditation. A reported U is never below it, and the worksheet says where it applied (ILAC P14). Choose frequency bands where it varies.</source>
        <translation>La CMC de su alcance de acreditación. Una U informada nunca es menor que ella, y la hoja de trabajo indica dónde se aplicó (ILAC P14). Donde varíe, elija «Por bandas».</translation>
    </message>
    <message>
        <source>The Monte Carlo interval</source>
        <translation>El intervalo de Monte Carlo</translation>
    </message>
    <message>
        <source>The Monte Carlo interval is reported.</source>
        <translation>Se informa el intervalo de Monte Carlo.</translation>
    </message>
    <message>
        <source>The Monte Carlo interval will take its place in a moment.</source>
        <translation>El intervalo de Monte Carlo lo reemplazará en un momento.</translation>
    </message>
    <message>
        <source>The Monte Carlo trials of %1 spread quite differently from its U: the equation is too curved for that. Report its real and imaginary parts, with their Monte Carlo intervals.</source>
        <translation>Los ensayos de Monte Carlo de %1 se dispersan de un modo muy distinto al que indica su U: la ecuación es demasiado no lineal. Informe sus partes real e imaginaria, con sus intervalos de Monte Carlo.</translation>
    </message>
    <message>
        <source>The PDF can&apos;t be shown, since no temporary file can be written: %1</source>
        <translation>No se puede mostrar el PDF, porque no se puede escribir un archivo temporal: %1</translation>
    </message>
    <message>
        <source>The accredited capability goes back to what it was then.</source>
        <translation>La capacidad acreditada vuelve a ser la de entonces.</translation>
    </message>
    <message>
        <source>The accredited capability holds for every result that follows from the main one, and grows with a coverage above 95 %.</source>
        <translation>La capacidad acreditada vale para todo resultado derivado del principal, y crece con una cobertura mayor que 95 %.</translation>
    </message>
    <message>
        <source>The accredited capability is over 20 % of the result. If it is in % or dB, write that after it.</source>
        <translation>La capacidad acreditada supera el 20 % del resultado. Si está en % o dB, escriba la unidad a continuación.</translation>
    </message>
    <message>
        <source>The adaptive rule of JCGM 101, 7.9, stops when u is stable to two digits. The number of trials is then the most.</source>
        <translation>La regla adaptativa de JCGM 101, 7.9, se detiene cuando u es estable en dos cifras. El número de ensayos es entonces el máximo.</translation>
    </message>
    <message>
        <source>The alternatives could not be tried: %1</source>
        <translation>No se pudieron probar las alternativas: %1</translation>
    </message>
    <message>
        <source>The analyser that measured the S-parameters. The certificate cites it for traceability.</source>
        <translation>El analizador que midió los parámetros S. El certificado lo cita para la trazabilidad.</translation>
    </message>
    <message>
        <source>The analyser that measured the item&apos;s reflection, if one did. The certificate cites it for traceability.</source>
        <translation>El analizador que midió la reflexión del ítem, si lo hubo. El certificado lo cita para la trazabilidad.</translation>
    </message>
    <message>
        <source>The analyser that measured the item&apos;s reflection. Without it, the certificate gives that reflection for information only.</source>
        <translation>El analizador que midió la reflexión del ítem. Sin él, el certificado da esa reflexión solo a título informativo.</translation>
    </message>
    <message>
        <source>The analyser that measured the item&apos;s reflections, if one did. The certificate cites it for traceability.</source>
        <translation>El analizador que midió las reflexiones del ítem, si lo hubo. El certificado lo cita para la trazabilidad.</translation>
    </message>
    <message>
        <source>The analyser&apos;s port, from S11</source>
        <translation>El puerto del analizador, a partir de S11</translation>
    </message>
    <message>
        <source>The attenuation in %1 is given without an uncertainty, so it counts as exact.</source>
        <translation>La atenuación de %1 se indica sin incertidumbre, por lo que se toma como exacta.</translation>
    </message>
    <message>
        <source>The attenuator&apos;s data are of a loss of %1 dB, and %2 dB was measured. Check that its file or profile is this device&apos;s.</source>
        <translation>Los datos del atenuador son de una pérdida de %1 dB, y se midieron %2 dB. Verifique que su archivo o perfil sea el de este dispositivo.</translation>
    </message>
    <message>
        <source>The backup does not require a second person, so switch that on again.</source>
        <translation>La copia de seguridad no exige una segunda persona, así que vuelva a activar esa regla.</translation>
    </message>
    <message>
        <source>The bench &quot;%1&quot; is saved. It is on the start page.</source>
        <translation>Se guardó el banco «%1». Está en la página de inicio.</translation>
    </message>
    <message>
        <source>The bench was not removed</source>
        <translation>No se quitó el banco</translation>
    </message>
    <message>
        <source>The bench was not saved</source>
        <translation>No se guardó el banco</translation>
    </message>
    <message>
        <source>The block does not give the k of its U. The table&apos;s k is used, or else 2.</source>
        <translation>El bloque no indica el k de su U. Se usa el k de la tabla o, si no lo hay, 2.</translation>
    </message>
    <message numerus="yes">
        <source>The block has %n row(s) and the table has %1. Say which column is the frequency, or fill in the table&apos;s frequencies first.</source>
        <translation>
            <numerusform>El bloque tiene %n fila y la tabla tiene %1. Indique qué columna es la frecuencia, o complete antes las frecuencias de la tabla.</numerusform>
            <numerusform>El bloque tiene %n filas y la tabla tiene %1. Indique qué columna es la frecuencia, o complete antes las frecuencias de la tabla.</numerusform>
        </translation>
    </message>
    <message>
        <source>The block has no column for &quot;%1&quot;, so that is taken out of the job, and the results are worked out without it.</source>
        <translation>El bloque no tiene una columna para «%1», así que ese dato se quita del trabajo, y los resultados se calculan sin él.</translation>
    </message>
    <message>
        <source>The block has no headings, so its columns and units are set as in the last paste. Check that they are in the same order.</source>
        <translation>El bloque no tiene encabezados, así que sus columnas y unidades se toman como en el último pegado. Verifique que estén en el mismo orden.</translation>
    </message>
    <message>
        <source>The block has no headings, so its columns are guessed from their order. Check each one, and its unit.</source>
        <translation>El bloque no tiene encabezados, así que sus columnas se suponen por su orden. Verifique cada una, y su unidad.</translation>
    </message>
    <message>
        <source>The block has no row for %1, so that is taken out.</source>
        <translation>Se quita lo que no tiene fila en el bloque: %1.</translation>
    </message>
    <message>
        <source>The block replaces what its columns hold from row %1 down.</source>
        <translation>El bloque reemplaza el contenido de sus columnas de la fila %1 en adelante.</translation>
    </message>
    <message>
        <source>The block&apos;s tolerances replace other limits of %1.</source>
        <translation>Las tolerancias del bloque reemplazan otros límites de %1.</translation>
    </message>
    <message>
        <source>The block&apos;s tolerances replace other limits that the job has.</source>
        <translation>Las tolerancias del bloque reemplazan otros límites que tiene el trabajo.</translation>
    </message>
    <message>
        <source>The block, as it will be read</source>
        <translation>El bloque, tal como se leerá</translation>
    </message>
    <message>
        <source>The budget has no term for the meter&apos;s own accuracy.</source>
        <translation>El presupuesto no tiene un término para la exactitud del propio medidor.</translation>
    </message>
    <message>
        <source>The budget has no term for the sensor&apos;s linearity.</source>
        <translation>El presupuesto no tiene un término para la linealidad del sensor.</translation>
    </message>
    <message>
        <source>The budget has only mismatch and scatter, so U is too small. Enter the receiver&apos;s linearity as a further row. A reading that has no repeats may be given its uncertainty instead.</source>
        <translation>El presupuesto solo tiene desadaptación y dispersión, por lo que U está subestimada. Ingrese la linealidad del receptor como fila adicional. Si una lectura no tiene repeticiones, puede indicar en cambio su incertidumbre.</translation>
    </message>
    <message>
        <source>The built-in font could not be loaded, so no document can be drawn.</source>
        <translation>No se pudo cargar la tipografía incorporada, por lo que no se puede generar ningún documento.</translation>
    </message>
    <message>
        <source>The cal factor at 50 MHz. Leave it out if the others are relative to it.</source>
        <translation>El factor de calibración a 50 MHz. Omítalo si los demás son relativos a él.</translation>
    </message>
    <message>
        <source>The cal factor comes out far from 100 %. Check the readings and their units.</source>
        <translation>El factor de calibración resulta muy lejos del 100 %. Verifique las lecturas y sus unidades.</translation>
    </message>
    <message>
        <source>The cal factor holds at the level of this calibration. Linearity counts when the sensor is used at another.</source>
        <translation>El factor de calibración vale al nivel de esta calibración. La linealidad se incluye cuando el sensor se usa a otro nivel.</translation>
    </message>
    <message>
        <source>The cal factor is %1 % at %2, outside the usual 10 to 150 %.</source>
        <translation>El factor de calibración es %1 % a %2, fuera del intervalo habitual de 10 a 150 %.</translation>
    </message>
    <message>
        <source>The cal factor is %1 % at all frequencies, outside the usual 10 to 150 %.</source>
        <translation>El factor de calibración es %1 % a todas las frecuencias, fuera del intervalo habitual de 10 a 150 %.</translation>
    </message>
    <message>
        <source>The cal factor is above 100 % by more than its U. Check that the standard&apos;s and the item&apos;s readings have not changed places, and that the meter&apos;s cal factor was at 100 %.</source>
        <translation>El factor de calibración supera el 100 % en más que su U. Verifique que las lecturas del patrón y del ítem no estén intercambiadas, y que el factor de calibración del medidor estuviera en 100 %.</translation>
    </message>
    <message>
        <source>The cal factor is above 100 %, though by less than its U.</source>
        <translation>El factor de calibración supera el 100 %, aunque en menos que su U.</translation>
    </message>
    <message>
        <source>The cal factor is the indicated over the incident power, on the same basis as the standard&apos;s, and is not normalised to a frequency.</source>
        <translation>El factor de calibración es el cociente entre la potencia indicada y la incidente, sobre la misma base que el del patrón, y no está normalizado a ninguna frecuencia.</translation>
    </message>
    <message>
        <source>The cal factor&apos;s uncertainty is %1 % at %2, above the usual 10 %.</source>
        <translation>La incertidumbre del factor de calibración es %1 % a %2, por encima del máximo habitual de 10 %.</translation>
    </message>
    <message>
        <source>The cal factor&apos;s uncertainty is %1 % at all frequencies, above the usual 10 %.</source>
        <translation>La incertidumbre del factor de calibración es %1 % a todas las frecuencias, por encima del máximo habitual de 10 %.</translation>
    </message>
    <message>
        <source>The cal factor&apos;s uncertainty is %1 at %2, which is no reference point.</source>
        <translation>La incertidumbre del factor de calibración es %1 a %2, que no es un punto de referencia.</translation>
    </message>
    <message>
        <source>The cal factor&apos;s uncertainty is %1 at all frequencies, and not only at a reference point.</source>
        <translation>La incertidumbre del factor de calibración es %1 a todas las frecuencias, y no solo en un punto de referencia.</translation>
    </message>
    <message>
        <source>The calibration chain</source>
        <translation>La cadena de calibración</translation>
    </message>
    <message>
        <source>The calibration of %1 can&apos;t be worked out again. &quot;%2&quot; is used as it was stored, and counts as independent of the instruments that calibrated it.</source>
        <translation>La calibración de %1 no se puede recalcular. «%2» se usa tal como se guardó, y se toma como independiente de los instrumentos con que se calibró.</translation>
    </message>
    <message>
        <source>The calibrator output to which the sensor was connected: its certified value, and the uncertainty of that.</source>
        <translation>La salida del calibrador a la que se conectó el sensor: su valor certificado y la incertidumbre de este.</translation>
    </message>
    <message>
        <source>The capability was not saved</source>
        <translation>No se guardó la capacidad acreditada</translation>
    </message>
    <message>
        <source>The certificate as data: a digital calibration certificate.</source>
        <translation>El certificado como datos: un certificado digital de calibración.</translation>
    </message>
    <message>
        <source>The certificate has all its particulars.</source>
        <translation>El certificado tiene todos sus datos.</translation>
    </message>
    <message>
        <source>The certificate is saved. Issued worksheets that name this instrument: %1.

The impact shows how their results shift, and which decisions change.</source>
        <translation>El certificado se guardó. Hojas de trabajo emitidas que citan este instrumento: %1.

El impacto muestra cómo se desplazan sus resultados y qué decisiones cambian.</translation>
    </message>
    <message>
        <source>The certificate&apos;s calibration factor, with its expanded uncertainty and k.</source>
        <translation>El factor de calibración del certificado, con su incertidumbre expandida y su k.</translation>
    </message>
    <message>
        <source>The certificate&apos;s language is %1, with a decimal comma.</source>
        <translation>Idioma del certificado: %1, con coma decimal.</translation>
    </message>
    <message>
        <source>The certificate&apos;s language is %1, with a decimal point.</source>
        <translation>Idioma del certificado: %1, con punto decimal.</translation>
    </message>
    <message>
        <source>The certified attenuation, or the nominal one with the data sheet&apos;s accuracy as its limit.</source>
        <translation>La atenuación certificada, o la nominal con la exactitud de la hoja de datos como límite.</translation>
    </message>
    <message>
        <source>The chance within limits is the probability that the true value lies within them.</source>
        <translation>La probabilidad de conformidad es la de que el valor verdadero esté dentro de los límites.</translation>
    </message>
    <message>
        <source>The correction was made by %1.</source>
        <translation>La corrección fue realizada por %1.</translation>
    </message>
    <message>
        <source>The correlation of Re and Im.</source>
        <translation>La correlación entre Re e Im.</translation>
    </message>
    <message>
        <source>The coverage factor of the expanded uncertainties, from the certificate&apos;s text.</source>
        <translation>El factor de cobertura de las incertidumbres expandidas, según el texto del certificado.</translation>
    </message>
    <message>
        <source>The coverage factor, from the certificate&apos;s text. It is usually 2.</source>
        <translation>El factor de cobertura, según el texto del certificado. Suele ser 2.</translation>
    </message>
    <message>
        <source>The customer has no address.</source>
        <translation>Falta la dirección del cliente.</translation>
    </message>
    <message>
        <source>The customer is %1.</source>
        <translation>El cliente es %1.</translation>
    </message>
    <message>
        <source>The customer&apos;s address is that of an earlier worksheet, which was for another customer: %1.</source>
        <translation>La dirección del cliente es la de una hoja de trabajo anterior, que era de otro cliente: %1.</translation>
    </message>
    <message>
        <source>The data sheet or agreement, and its issue</source>
        <translation>La hoja de datos o el acuerdo, y su edición</translation>
    </message>
    <message>
        <source>The data sheet&apos;s limit counts as a rectangular distribution.</source>
        <translation>El límite de la hoja de datos se toma como una distribución rectangular.</translation>
    </message>
    <message>
        <source>The data sheet&apos;s maximum SWR. With it, the plots show what measuring has gained.</source>
        <translation>La ROE máxima de la hoja de datos. Con ella, los gráficos muestran lo que se ganó al medir.</translation>
    </message>
    <message>
        <source>The data sheet&apos;s minimum.</source>
        <translation>El mínimo de la hoja de datos.</translation>
    </message>
    <message>
        <source>The data-sheet limit</source>
        <translation>El límite de la hoja de datos</translation>
    </message>
    <message>
        <source>The date of measurement is not today&apos;s. Check that it is not left from an earlier job.</source>
        <translation>La fecha de medición no es la de hoy. Verifique que no haya quedado de un trabajo anterior.</translation>
    </message>
    <message>
        <source>The date of receipt is later than the date of measurement.</source>
        <translation>La fecha de recepción es posterior a la fecha de medición.</translation>
    </message>
    <message>
        <source>The device under test. For a step attenuator, give its zero setting too, and add its settings under Readings.</source>
        <translation>El dispositivo bajo prueba. Si es un atenuador por pasos, indique también su posición cero, y agregue sus posiciones en Lecturas.</translation>
    </message>
    <message>
        <source>The distribution</source>
        <translation>La distribución</translation>
    </message>
    <message>
        <source>The drift is shown once the new figures are in.</source>
        <translation>La deriva se muestra una vez ingresados los nuevos valores.</translation>
    </message>
    <message>
        <source>The drop in level, as a positive number, with the uncertainty of the receiver.</source>
        <translation>La caída de nivel, como número positivo, con la incertidumbre del receptor.</translation>
    </message>
    <message>
        <source>The earlier cal factors can&apos;t be worked out from the sensor&apos;s efficiency. Type them under Readings, as &quot;Cal factor that the meter applied&quot;.</source>
        <translation>Los factores de calibración anteriores no se pueden calcular a partir de la eficiencia del sensor. Escríbalos en Lecturas, como «Factor de cal. que aplicó el medidor».</translation>
    </message>
    <message>
        <source>The earlier ones</source>
        <translation>Los anteriores</translation>
    </message>
    <message>
        <source>The equation has no place for it with these inputs. Remove it, or enter its effect as a further row.</source>
        <translation>Con estas entradas no tiene lugar en la ecuación. Quite el dato, o ingrese su efecto como fila adicional.</translation>
    </message>
    <message>
        <source>The equation takes the figures that are shown here.</source>
        <translation>La ecuación toma los datos que se muestran aquí.</translation>
    </message>
    <message>
        <source>The equations as they are understood</source>
        <translation>Las ecuaciones tal como se interpretan</translation>
    </message>
    <message>
        <source>The equations multiply an input whose estimate is 0 by itself in a way that u does not follow, so the value and u leave a term out. Write |x|² as abs2(x), or report the Monte Carlo interval.</source>
        <translation>Las ecuaciones multiplican por sí misma una entrada cuya estimación es 0, de un modo que u no contempla, por lo que el valor y u omiten un término. Escriba |x|² como abs2(x), o informe el intervalo de Monte Carlo.</translation>
    </message>
    <message>
        <source>The equivalent source match is not S22: levelling takes away most of a resistive splitter&apos;s own reflection.</source>
        <translation>La adaptación de fuente equivalente no es S22: la nivelación elimina la mayor parte de la reflexión propia de un divisor resistivo.</translation>
    </message>
    <message>
        <source>The expanded uncertainty, as a certificate states it.</source>
        <translation>La incertidumbre expandida, como la declara un certificado.</translation>
    </message>
    <message>
        <source>The field above is then that of port 2.</source>
        <translation>El campo de arriba es entonces la del puerto 2.</translation>
    </message>
    <message>
        <source>The figure that %1 stands for</source>
        <translation>El dato que representa %1</translation>
    </message>
    <message>
        <source>The figures have changed, and it still cites certificate %1. That is right for a typing slip. After a new calibration, cancel and use New certificate.</source>
        <translation>Los valores cambiaron, y aún cita el certificado %1. Eso es correcto para un error de escritura. Tras una nueva calibración, cancele y use Nuevo certificado.</translation>
    </message>
    <message>
        <source>The file</source>
        <translation>El archivo</translation>
    </message>
    <message>
        <source>The file has several &amp;tables. Use:</source>
        <translation>El archivo tiene varias &amp;tablas. Usar:</translation>
    </message>
    <message>
        <source>The file that it replaces is kept as %1.</source>
        <translation>El archivo reemplazado se conserva como %1.</translation>
    </message>
    <message>
        <source>The file&apos;s table</source>
        <translation>La tabla del archivo</translation>
    </message>
    <message>
        <source>The first of its results; the certificate has them all</source>
        <translation>Sus primeros resultados; el certificado los tiene todos</translation>
    </message>
    <message>
        <source>The fixed k = %1 covers less than 90 %. Clear it, so that k follows from the degrees of freedom, or take more repeats.</source>
        <translation>El k fijo = %1 cubre menos del 90 %. Bórrelo, para que k resulte de los grados de libertad, o tome más repeticiones.</translation>
    </message>
    <message>
        <source>The further row &quot;%1&quot; changes the result by more than 20 %. A correction is the change itself: for a factor of 99.8 %, write −0.2 %.</source>
        <translation>La fila adicional «%1» cambia el resultado en más del 20 %. Una corrección es el cambio mismo: para un factor de 99.8 %, escriba −0.2 %.</translation>
    </message>
    <message>
        <source>The further row &quot;%1&quot; has a correction and no uncertainty, so it only moves the result. Give its uncertainty, even if that is 0.</source>
        <translation>La fila adicional «%1» tiene una corrección pero no una incertidumbre, por lo que solo desplaza el resultado. Indique su incertidumbre, aunque sea 0.</translation>
    </message>
    <message>
        <source>The further row &quot;%1&quot; is in dB, which is read as for a power, and so counts twice over on an amplitude such as %2. Give it in %: 0.1 dB is 1.16 % of a voltage or current.</source>
        <translation>La fila adicional &quot;%1&quot; está en dB, que se leen como de una potencia, por lo que cuenta el doble en una amplitud como %2. Indíquela en %: 0.1 dB es el 1.16 % de una tensión o corriente.</translation>
    </message>
    <message>
        <source>The further row &quot;%1&quot; is in dB, which is read as for a power, but nothing shows whether %2 is a power or an amplitude. Give it in %: 0.1 dB is 1.16 % of an amplitude, and 2.33 % of a power.</source>
        <translation>La fila adicional &quot;%1&quot; está en dB, que se leen como de una potencia, pero nada indica si %2 es una potencia o una amplitud. Indíquela en %: 0.1 dB es el 1.16 % de una amplitud y el 2.33 % de una potencia.</translation>
    </message>
    <message>
        <source>The humidity has no unit.</source>
        <translation>La humedad no tiene unidad.</translation>
    </message>
    <message>
        <source>The inputs are independent, unless they are paired here. Two that were read with one instrument, or at the same moments, seldom are.</source>
        <translation>Las entradas son independientes, salvo que se emparejen aquí. Dos que se leyeron con un mismo instrumento, o en los mismos instantes, rara vez lo son.</translation>
    </message>
    <message>
        <source>The insertion loss in the zero setting.</source>
        <translation>La pérdida de inserción en la posición cero.</translation>
    </message>
    <message>
        <source>The instrument has a cal factor too, and that is used.</source>
        <translation>El instrumento también tiene un factor de calibración, que es el que se usa.</translation>
    </message>
    <message>
        <source>The instrument&apos;s data hold it, but it does not belong to this measurement.</source>
        <translation>Figura en los datos del instrumento, pero no corresponde a esta medición.</translation>
    </message>
    <message>
        <source>The issued document was written to %1</source>
        <translation>El documento emitido se guardó en %1</translation>
    </message>
    <message>
        <source>The item has no serial number.</source>
        <translation>El ítem no tiene número de serie.</translation>
    </message>
    <message>
        <source>The item is not identified.</source>
        <translation>El ítem no está identificado.</translation>
    </message>
    <message>
        <source>The item&apos;s measured reflection corrects the result, but no analyser is cited for it.</source>
        <translation>La reflexión medida del ítem corrige el resultado, pero no se cita ningún analizador para ella.</translation>
    </message>
    <message>
        <source>The item&apos;s name gives another model than its form under Equipment, which has %1 and that model&apos;s figures. Correct it there.</source>
        <translation>El nombre del ítem indica otro modelo que su formulario en Equipos, que tiene %1 y los datos de ese modelo. Corríjalo allí.</translation>
    </message>
    <message>
        <source>The item&apos;s name gives the serial number %1, but its form under Equipment has %2, and both would be printed. For another unit, use Next unit.</source>
        <translation>El nombre del ítem indica el número de serie %1, pero su formulario en Equipos tiene %2, y se imprimirían ambos. Para otra unidad, use Siguiente unidad.</translation>
    </message>
    <message>
        <source>The item&apos;s reflection has no uncertainty.</source>
        <translation>La reflexión del ítem no tiene incertidumbre.</translation>
    </message>
    <message>
        <source>The job is submission %1. Someone else now approves or returns it, under Library → Approvals. Until then its documents are drafts.</source>
        <translation>El trabajo es el envío %1. Ahora otra persona lo aprueba o lo devuelve, en Biblioteca → Aprobaciones. Hasta entonces sus documentos son borradores.</translation>
    </message>
    <message>
        <source>The job no longer gives the same results, so nothing was written. One of its data files may have been changed meanwhile.</source>
        <translation>El trabajo ya no da los mismos resultados, por lo que no se escribió nada. Puede que entretanto haya cambiado uno de sus archivos de datos.</translation>
    </message>
    <message>
        <source>The job now has the newest data of &quot;%1&quot;. Once issued, it will replace worksheet %2.</source>
        <translation>El trabajo tiene ahora los datos más recientes de «%1». Al emitirlo, reemplazará la hoja de trabajo %2.</translation>
    </message>
    <message>
        <source>The job reaches %1, which is beyond RF. A decimal point may have been read as grouping thousands, or the unit may be wrong.</source>
        <translation>El trabajo llega a %1, más allá de la RF. Puede que un punto decimal se haya leído como separador de miles, o que la unidad sea incorrecta.</translation>
    </message>
    <message>
        <source>The job was not put away</source>
        <translation>No se archivó el trabajo</translation>
    </message>
    <message>
        <source>The job was not returned</source>
        <translation>No se devolvió el trabajo</translation>
    </message>
    <message>
        <source>The job was not saved: with its files it is larger than the limit of 100 MB, and could not be opened again.</source>
        <translation>El trabajo no se guardó: con sus archivos supera el límite de 100 MB, y no podría abrirse de nuevo.</translation>
    </message>
    <message>
        <source>The job was not submitted</source>
        <translation>No se envió el trabajo</translation>
    </message>
    <message>
        <source>The job&apos;s frequencies and readings</source>
        <translation>Las frecuencias y lecturas del trabajo</translation>
    </message>
    <message>
        <source>The jobs that you save are listed here.</source>
        <translation>Aquí aparecen los trabajos que guarde.</translation>
    </message>
    <message>
        <source>The lab has entered no accredited capability for this frequency.</source>
        <translation>El laboratorio no ingresó una capacidad acreditada para esta frecuencia.</translation>
    </message>
    <message>
        <source>The lab&apos;s accredited capability depends on the frequency, and the job has none.</source>
        <translation>La capacidad acreditada del laboratorio depende de la frecuencia, y el trabajo no indica ninguna.</translation>
    </message>
    <message>
        <source>The lab&apos;s capability or the program has changed since it was submitted, and its results with it. Return it, so that it is submitted anew.</source>
        <translation>La capacidad del laboratorio o el programa cambiaron desde el envío, y con ello sus resultados. Devuélvalo para que se envíe de nuevo.</translation>
    </message>
    <message>
        <source>The lab&apos;s logo</source>
        <translation>Logotipo del laboratorio</translation>
    </message>
    <message>
        <source>The lab&apos;s own</source>
        <translation>Del laboratorio</translation>
    </message>
    <message>
        <source>The lab&apos;s own calibrations</source>
        <translation>Calibraciones propias del laboratorio</translation>
    </message>
    <message>
        <source>The lab&apos;s own calibrations are taken as independent, but what they share with this job adds up here, so U is too small by more than a tenth. Count what they share once.</source>
        <translation>Las calibraciones propias del laboratorio se toman como independientes, pero lo que comparten con este trabajo aquí se suma, por lo que U está subestimada en más de un décimo. Elija «Contar una sola vez lo que comparten».</translation>
    </message>
    <message>
        <source>The lab&apos;s procedure and its issue</source>
        <translation>El procedimiento del laboratorio y su edición</translation>
    </message>
    <message>
        <source>The lab&apos;s rule was not changed</source>
        <translation>No se cambió la regla del laboratorio</translation>
    </message>
    <message>
        <source>The laboratory</source>
        <translation>En el laboratorio</translation>
    </message>
    <message>
        <source>The laboratory has no address.</source>
        <translation>Falta la dirección del laboratorio.</translation>
    </message>
    <message>
        <source>The laboratory has no name.</source>
        <translation>Falta el nombre del laboratorio.</translation>
    </message>
    <message>
        <source>The laboratory states an accreditation, but no accredited capability for this measurement.</source>
        <translation>El laboratorio declara una acreditación, pero no una capacidad acreditada para esta medición.</translation>
    </message>
    <message>
        <source>The laboratory&apos;s country is not known.</source>
        <translation>No se conoce el país del laboratorio.</translation>
    </message>
    <message>
        <source>The largest mismatch error at each junction, were the phases unknown. One small reflection is enough to keep it low.</source>
        <translation>El mayor error por desadaptación en cada unión, si no se conocieran las fases. Basta una reflexión pequeña para mantenerlo bajo.</translation>
    </message>
    <message>
        <source>The largest reflection of the load that was on the input while S22 was measured.</source>
        <translation>La reflexión máxima de la carga que estaba en la entrada mientras se medía S22.</translation>
    </message>
    <message>
        <source>The largest term is &quot;%1&quot;, with %2 % of the budget.</source>
        <translation>El mayor término es «%1», con el %2 % del presupuesto.</translation>
    </message>
    <message>
        <source>The last calibrations, each with its expanded uncertainty.</source>
        <translation>Las últimas calibraciones, cada una con su incertidumbre expandida.</translation>
    </message>
    <message>
        <source>The last certificate had figures that this one lacks, at %1. Jobs will interpolate there, or be refused beyond its ends. Check that no row is missing.</source>
        <translation>El último certificado tenía valores que a este le faltan, en %1. Los trabajos interpolarán allí, o se rechazarán más allá de sus extremos. Verifique que no falte ninguna fila.</translation>
    </message>
    <message>
        <source>The last certificate is of %1, so this one would be older.</source>
        <translation>El último certificado es del %1, así que este sería más antiguo.</translation>
    </message>
    <message>
        <source>The last one was %1, of %2.</source>
        <translation>El último fue %1, del %2.</translation>
    </message>
    <message>
        <source>The last one was %1.</source>
        <translation>El último fue %1.</translation>
    </message>
    <message>
        <source>The library %1 can&apos;t be opened: %2</source>
        <translation>No se puede abrir la biblioteca %1: %2</translation>
    </message>
    <message>
        <source>The library %1 can&apos;t be used, so the lab&apos;s accredited capability is not applied, and U may be smaller than the lab may report.</source>
        <translation>No se puede usar la biblioteca %1, por lo que no se aplica la capacidad acreditada del laboratorio, y U puede ser menor que la que el laboratorio puede informar.</translation>
    </message>
    <message>
        <source>The library %1 is of an earlier version, and is upgraded only once it is backed up. %2</source>
        <translation>La biblioteca %1 es de una versión anterior, y solo se actualiza después de hacer una copia de seguridad. %2</translation>
    </message>
    <message>
        <source>The library can&apos;t be used. Nothing can be issued, and no accredited capability applies.</source>
        <translation>No se puede usar la biblioteca. No se puede emitir nada, y no se aplica ninguna capacidad acreditada.</translation>
    </message>
    <message>
        <source>The library has &quot;%1&quot; already. &quot;%2&quot; differs from that only in case, spacing or how its letters are encoded, so the two would be mistaken for each other.</source>
        <translation>La biblioteca ya tiene «%1». «%2» solo difiere en las mayúsculas, los espacios o la codificación de sus letras, así que se confundirían.</translation>
    </message>
    <message>
        <source>The library has revision %1 of &quot;%2&quot;, and this job uses revision %3.</source>
        <translation>La biblioteca tiene la revisión %1 de «%2», y este trabajo usa la revisión %3.</translation>
    </message>
    <message>
        <source>The library is %1</source>
        <translation>La biblioteca es %1</translation>
    </message>
    <message>
        <source>The library is restored. Profiles: %1. Issued worksheets: %2. The next number is %3.</source>
        <translation>Se restauró la biblioteca. Perfiles: %1. Hojas de trabajo emitidas: %2. El próximo número es %3.</translation>
    </message>
    <message>
        <source>The library needs a file name.</source>
        <translation>La biblioteca necesita un nombre de archivo.</translation>
    </message>
    <message>
        <source>The library was not set up</source>
        <translation>No se creó la biblioteca</translation>
    </message>
    <message>
        <source>The library was not upgraded</source>
        <translation>No se actualizó la biblioteca</translation>
    </message>
    <message>
        <source>The limits are %1.</source>
        <translation>Los límites son %1.</translation>
    </message>
    <message>
        <source>The limits are those of %1, which had them from: %2. Check that they hold for this customer.</source>
        <translation>Los límites son los de un trabajo anterior (%1), que los tomó de: %2. Compruebe que valen para este cliente.</translation>
    </message>
    <message>
        <source>The limits are those of %1, which was of another model: %2.</source>
        <translation>Los límites son los de un trabajo anterior (%1), que era de otro modelo: %2.</translation>
    </message>
    <message>
        <source>The limits are:</source>
        <translation>Los límites son:</translation>
    </message>
    <message>
        <source>The limits differ from those of %1, which was of the same model.</source>
        <translation>Los límites difieren de los de un trabajo anterior (%1), que era del mismo modelo.</translation>
    </message>
    <message>
        <source>The limits in the table apply to this result: %1.</source>
        <translation>Los límites de la tabla se aplican a este resultado: %1.</translation>
    </message>
    <message>
        <source>The linearised formula is for comparing with an old spreadsheet.</source>
        <translation>La fórmula linealizada sirve para comparar con una hoja de cálculo antigua.</translation>
    </message>
    <message>
        <source>The linearised mismatch formula moves the result by more than half its standard uncertainty. Choose the exact formula.</source>
        <translation>La fórmula linealizada de desadaptación desplaza el resultado más de la mitad de su incertidumbre estándar. Elija la fórmula exacta.</translation>
    </message>
    <message>
        <source>The load and the open look swapped, in their sweeps or their certificates: the source match comes out as about %1, and as %2 with the two exchanged.</source>
        <translation>La carga y el abierto parecen intercambiados, en sus barridos o en sus certificados: la adaptación de fuente da alrededor de %1, y %2 al intercambiarlos.</translation>
    </message>
    <message>
        <source>The load and the short look swapped, in their sweeps or their certificates: the source match comes out as about %1, and as %2 with the two exchanged.</source>
        <translation>La carga y el corto parecen intercambiados, en sus barridos o en sus certificados: la adaptación de fuente da alrededor de %1, y %2 al intercambiarlos.</translation>
    </message>
    <message>
        <source>The loss is negative, as of an amplifier. Check its sign, or whether the two readings are swapped.</source>
        <translation>La pérdida es negativa, como la de un amplificador. Verifique su signo, o si las dos lecturas están intercambiadas.</translation>
    </message>
    <message>
        <source>The loss that was read at the zero setting, if the measured loss still includes it.</source>
        <translation>La pérdida leída en la posición cero, si la pérdida medida aún la incluye.</translation>
    </message>
    <message>
        <source>The magnitude only</source>
        <translation>Solo el módulo</translation>
    </message>
    <message>
        <source>The magnitude over frequency, with its uncertainty.</source>
        <translation>El módulo en función de la frecuencia, con su incertidumbre.</translation>
    </message>
    <message>
        <source>The main result</source>
        <translation>El resultado principal</translation>
    </message>
    <message>
        <source>The main-line or insertion loss.</source>
        <translation>La pérdida de la línea principal, o de inserción.</translation>
    </message>
    <message>
        <source>The manual</source>
        <translation>El manual</translation>
    </message>
    <message>
        <source>The measured value is used, and the data-sheet limit serves only for comparison.</source>
        <translation>Se usa el valor medido, y el límite de la hoja de datos sirve solo para comparar.</translation>
    </message>
    <message>
        <source>The meter had applied Kc, so it counts as 1, with its uncertainty.</source>
        <translation>El medidor había aplicado Kc, por lo que se toma como 1, con su incertidumbre.</translation>
    </message>
    <message>
        <source>The meter had applied the cal factor.</source>
        <translation>El medidor había aplicado el factor de calibración.</translation>
    </message>
    <message>
        <source>The meter had applied the cal factor: Km is the value of Kb, and exact.</source>
        <translation>El medidor había aplicado el factor de calibración: Km es el valor de Kb, y es exacto.</translation>
    </message>
    <message>
        <source>The meter had not applied Kc.</source>
        <translation>El medidor no había aplicado Kc.</translation>
    </message>
    <message>
        <source>The meter had not applied the cal factor.</source>
        <translation>El medidor no había aplicado el factor de calibración.</translation>
    </message>
    <message>
        <source>The meter has applied the cal factor</source>
        <translation>El medidor aplicó el factor de calibración</translation>
    </message>
    <message>
        <source>The meter has applied the reference cal factor</source>
        <translation>El medidor aplicó el factor de cal. de referencia</translation>
    </message>
    <message>
        <source>The meter held another cal factor than the sensor&apos;s present one, and the readings are corrected to the present one.</source>
        <translation>El medidor tenía un factor de calibración distinto del actual del sensor, y las lecturas se corrigen al actual.</translation>
    </message>
    <message>
        <source>The meter is taken to have applied the cal factors that are given under Readings, so each reading is corrected from those to the sensor&apos;s present ones.</source>
        <translation>Se supone que el medidor aplicó los factores de calibración indicados en Lecturas, así que cada lectura se corrige de esos a los actuales del sensor.</translation>
    </message>
    <message>
        <source>The meter is taken to have applied the sensor&apos;s cal factor, so the readings are not divided by it.</source>
        <translation>Se supone que el medidor aplicó el factor de calibración del sensor, por lo que las lecturas no se dividen por él.</translation>
    </message>
    <message>
        <source>The meter is taken to have been at 100 %, so each reading is divided by the sensor&apos;s cal factor.</source>
        <translation>Se supone que el medidor estaba en 100 %, por lo que cada lectura se divide por el factor de calibración del sensor.</translation>
    </message>
    <message>
        <source>The meter takes its certified %1 for %2, and the result is corrected for that.</source>
        <translation>El medidor toma su valor certificado, %1, como si fuera %2, y el resultado se corrige por ello.</translation>
    </message>
    <message>
        <source>The meter that reads the two sensors on the test port. Each of the two readings gets an error of its own.</source>
        <translation>El medidor que lee los dos sensores en el puerto de prueba. Cada una de las dos lecturas tiene su propio error.</translation>
    </message>
    <message>
        <source>The methods side by side</source>
        <translation>Los métodos lado a lado</translation>
    </message>
    <message>
        <source>The mismatch correction</source>
        <translation>La corrección por desadaptación</translation>
    </message>
    <message>
        <source>The mismatch is linearised for small reflections. Monte Carlo uses the exact equation.</source>
        <translation>La desadaptación está linealizada para reflexiones pequeñas. Monte Carlo usa la ecuación exacta.</translation>
    </message>
    <message>
        <source>The model needs the analyser, under Equipment.</source>
        <translation>El modelo necesita el analizador, en Equipos.</translation>
    </message>
    <message>
        <source>The monitor has the very same readings with both sensors, so the source&apos;s drift does not cancel. Check that one block was not entered twice.</source>
        <translation>El monitor tiene lecturas idénticas con ambos sensores, por lo que la deriva de la fuente no se cancela. Verifique que no se haya ingresado dos veces el mismo bloque.</translation>
    </message>
    <message>
        <source>The monitor&apos;s sensor and meter are not named. Enter them under Worksheet, as Other equipment.</source>
        <translation>No se indican el sensor ni el medidor del monitor. Ingréselos en Hoja de trabajo, como «Otros equipos».</translation>
    </message>
    <message>
        <source>The most that the error can be. Beside u or U, it serves the worst case alone.</source>
        <translation>Lo máximo que puede ser el error. Junto a u o U, solo sirve para el peor caso.</translation>
    </message>
    <message>
        <source>The new readings scatter as the present ones do.</source>
        <translation>Las lecturas nuevas tienen la misma dispersión que las actuales.</translation>
    </message>
    <message>
        <source>The number and dates of the earlier certificate are cleared. Enter those of this one.</source>
        <translation>Se borran el número y las fechas del certificado anterior. Ingrese los de este.</translation>
    </message>
    <message>
        <source>The one or two that say most about the job</source>
        <translation>La figura o las dos que más dicen del trabajo</translation>
    </message>
    <message>
        <source>The open and the short look swapped: the tracking&apos;s phase tends to 180° at low frequencies, not to 0°. A verification standard would settle it.</source>
        <translation>El abierto y el corto parecen intercambiados: la fase del seguimiento tiende a 180° a bajas frecuencias, y no a 0°. Un patrón de verificación lo aclararía.</translation>
    </message>
    <message>
        <source>The open and the short look swapped: the verification standard agrees much better with their sweeps exchanged.</source>
        <translation>El abierto y el corto parecen intercambiados: el patrón de verificación concuerda mucho mejor si se intercambian sus barridos.</translation>
    </message>
    <message>
        <source>The order is that of an earlier worksheet, which was for another customer: %1.</source>
        <translation>La orden de trabajo es la de una hoja de trabajo anterior, que era de otro cliente: %1.</translation>
    </message>
    <message numerus="yes">
        <source>The other %n together</source>
        <translation>
            <numerusform>El otro (%n)</numerusform>
            <numerusform>Los otros %n juntos</numerusform>
        </translation>
    </message>
    <message>
        <source>The other bars change what is known in this job alone, so less of it cancels against the lab&apos;s own calibration.</source>
        <translation>Las otras barras cambian lo que se conoce solo en este trabajo, así que se cancela menos contra la calibración propia del laboratorio.</translation>
    </message>
    <message>
        <source>The other bars use more, or less, of what the job knows of its reflections.</source>
        <translation>Las otras barras usan más, o menos, de lo que el trabajo conoce de sus reflexiones.</translation>
    </message>
    <message>
        <source>The other input</source>
        <translation>La otra entrada</translation>
    </message>
    <message>
        <source>The other output port</source>
        <translation>El otro puerto de salida</translation>
    </message>
    <message>
        <source>The papers&apos; examples</source>
        <translation>Los ejemplos de las publicaciones</translation>
    </message>
    <message>
        <source>The point that sets the verdict</source>
        <translation>El punto que determina el dictamen</translation>
    </message>
    <message>
        <source>The power meter is not named. Add it under Equipment, or under Worksheet, as Other equipment.</source>
        <translation>No se indica el medidor de potencia. Agréguelo en Equipos, o en Hoja de trabajo, como Otros equipos.</translation>
    </message>
    <message>
        <source>The power reference</source>
        <translation>La referencia de potencia</translation>
    </message>
    <message>
        <source>The power reference is too far from %1 to be taken for that, so no correction is made. Enter its nominal power.</source>
        <translation>La referencia de potencia está demasiado lejos de %1 para tomar ese valor como nominal, por lo que no se corrige. Ingrese su potencia nominal.</translation>
    </message>
    <message>
        <source>The power reference&apos;s certified value is applied.</source>
        <translation>Se aplica el valor certificado de la referencia de potencia.</translation>
    </message>
    <message>
        <source>The power reference&apos;s certified value is more than 10 % from its nominal one, and the result is corrected by that much. Check both.</source>
        <translation>El valor certificado de la referencia de potencia difiere más del 10 % del nominal, y el resultado se corrige en esa medida. Verifique ambos.</translation>
    </message>
    <message>
        <source>The power that a source would deliver to a perfect load.</source>
        <translation>La potencia que una fuente entregaría a una carga perfecta.</translation>
    </message>
    <message>
        <source>The present job</source>
        <translation>El trabajo actual</translation>
    </message>
    <message>
        <source>The present ones</source>
        <translation>Los actuales</translation>
    </message>
    <message>
        <source>The profile that %1 comes from</source>
        <translation>El perfil del que proviene %1</translation>
    </message>
    <message>
        <source>The profile was not changed</source>
        <translation>No se cambió el perfil</translation>
    </message>
    <message>
        <source>The profile was not saved</source>
        <translation>No se guardó el perfil</translation>
    </message>
    <message>
        <source>The profile&apos;s data</source>
        <translation>Los datos del perfil</translation>
    </message>
    <message>
        <source>The readings are then corrected to the sensor&apos;s present cal factors.</source>
        <translation>Las lecturas se corrigen entonces a los factores de calibración actuales del sensor.</translation>
    </message>
    <message>
        <source>The readings are then taken as they stand.</source>
        <translation>Las lecturas se toman entonces tal como están.</translation>
    </message>
    <message numerus="yes">
        <source>The record has %n point(s), and the job now gives %1.</source>
        <translation>
            <numerusform>El registro tiene %n punto, y el trabajo da ahora %1.</numerusform>
            <numerusform>El registro tiene %n puntos, y el trabajo da ahora %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>The reference cal factor has changed too, and no answer corrects for that.</source>
        <translation>También cambió el factor de calibración de referencia, y ninguna respuesta lo corrige.</translation>
    </message>
    <message>
        <source>The reference reading serves all of them.</source>
        <translation>La lectura de referencia sirve para todas.</translation>
    </message>
    <message>
        <source>The reflection is %1 at %2, and a sensor&apos;s is seldom above 0.5.</source>
        <translation>La reflexión es %1 a %2, y la de un sensor rara vez supera 0.5.</translation>
    </message>
    <message>
        <source>The reflection is %1 at all frequencies, and a sensor&apos;s is seldom above 0.5.</source>
        <translation>La reflexión es %1 a todas las frecuencias, y la de un sensor rara vez supera 0.5.</translation>
    </message>
    <message>
        <source>The reflection is given for information only, without an uncertainty.</source>
        <translation>La reflexión se da solo a título informativo, sin incertidumbre.</translation>
    </message>
    <message>
        <source>The reflection&apos;s U has k = 2, for a coverage probability of about %1 %.</source>
        <translation>La U de la reflexión tiene k = 2, para una probabilidad de cobertura de aproximadamente el %1 %.</translation>
    </message>
    <message>
        <source>The reflections</source>
        <translation>Las reflexiones</translation>
    </message>
    <message>
        <source>The result at %1 is new.</source>
        <translation>El resultado en %1 es nuevo.</translation>
    </message>
    <message>
        <source>The result at %1 is taken out.</source>
        <translation>Se elimina el resultado en %1.</translation>
    </message>
    <message>
        <source>The result in view</source>
        <translation>El resultado a la vista</translation>
    </message>
    <message>
        <source>The result is Es%1</source>
        <translation>El resultado es Es%1</translation>
    </message>
    <message>
        <source>The result is set to use the data-sheet limit.</source>
        <translation>Se eligió que el resultado use el límite de la hoja de datos.</translation>
    </message>
    <message>
        <source>The result is set to use the magnitude only, so the phase is left out.</source>
        <translation>Se eligió que el resultado use solo el módulo, por lo que se omite la fase.</translation>
    </message>
    <message>
        <source>The result is Γg%1</source>
        <translation>El resultado es Γg%1</translation>
    </message>
    <message>
        <source>The result uses</source>
        <translation>El resultado usa</translation>
    </message>
    <message>
        <source>The result, with its limits</source>
        <translation>El resultado, con sus límites</translation>
    </message>
    <message>
        <source>The results are</source>
        <translation>Los resultados son</translation>
    </message>
    <message>
        <source>The results are as left, but no remark says what was adjusted, or where the results as found are.</source>
        <translation>Los resultados son del ítem como se entrega, pero ninguna observación indica qué se ajustó ni dónde están los resultados de como se recibió.</translation>
    </message>
    <message>
        <source>The results are no longer those that were submitted</source>
        <translation>Los resultados ya no son los que se enviaron</translation>
    </message>
    <message>
        <source>The results are traceable to the SI through the certificates of the standards that are listed.</source>
        <translation>Los resultados son trazables al SI a través de los certificados de los patrones indicados.</translation>
    </message>
    <message>
        <source>The results have no frequency.</source>
        <translation>Los resultados no tienen frecuencia.</translation>
    </message>
    <message>
        <source>The results of %1</source>
        <translation>Resultados de %1</translation>
    </message>
    <message>
        <source>The results relate only to the item calibrated, at the time and under the conditions stated. This certificate may be reproduced only in full, unless the laboratory approves otherwise.</source>
        <translation>Los resultados se refieren únicamente al ítem calibrado, en el momento y en las condiciones indicados. Este certificado solo puede reproducirse en su totalidad, salvo autorización del laboratorio.</translation>
    </message>
    <message>
        <source>The rms noise of a trace near 0 dB.</source>
        <translation>El ruido eficaz (rms) de una traza cerca de 0 dB.</translation>
    </message>
    <message>
        <source>The same seed gives the same digits. It is 1 if left out.</source>
        <translation>La misma semilla da las mismas cifras. Si se omite, es 1.</translation>
    </message>
    <message>
        <source>The second person</source>
        <translation>La segunda persona</translation>
    </message>
    <message>
        <source>The sensor has %1 % at the power reference&apos;s frequency, but without a reference cal factor 100 % is taken. Enter that row as the reference cal factor, and say under Readings whether the meter applied it.</source>
        <translation>El sensor tiene %1 % a la frecuencia de la referencia de potencia, pero sin un factor de calibración de referencia se toma 100 %. Ingrese esa fila como factor de cal. de referencia, e indique en Lecturas si el medidor lo aplicó.</translation>
    </message>
    <message>
        <source>The sensor under test</source>
        <translation>El sensor bajo prueba</translation>
    </message>
    <message>
        <source>The sensor under test over the standard, each over its monitor reading.</source>
        <translation>El sensor bajo prueba dividido por el patrón, cada uno dividido por su lectura del monitor.</translation>
    </message>
    <message>
        <source>The sensor was calibrated on %1, so the meter can&apos;t have held its present cal factors on %2, the date of measurement. Correct the date, or give the earlier ones under Readings, as &quot;Cal factor that the meter applied&quot;.</source>
        <translation>El sensor se calibró el %1, así que el medidor no pudo tener sus factores de calibración actuales el %2, la fecha de medición. Corrija la fecha o indique los anteriores en Lecturas, como «Factor de cal. que aplicó el medidor».</translation>
    </message>
    <message>
        <source>The sensor&apos;s cal factor has no uncertainty of its own, so the reading&apos;s is taken to cover it.</source>
        <translation>El factor de calibración del sensor no tiene incertidumbre propia, por lo que se supone que la de la lectura la abarca.</translation>
    </message>
    <message>
        <source>The sensor&apos;s cal factor has no uncertainty, and the reading&apos;s own is too small to cover it. Enter it from the certificate.</source>
        <translation>El factor de calibración del sensor no tiene incertidumbre, y la de la lectura es demasiado pequeña para abarcarla. Ingrésela del certificado.</translation>
    </message>
    <message>
        <source>The sensor&apos;s cal factor has no uncertainty, so U is too small. Enter it from the certificate, or enter the sensor&apos;s absolute accuracy.</source>
        <translation>El factor de calibración del sensor no tiene incertidumbre, por lo que U está subestimada. Ingrésela del certificado, o ingrese la exactitud absoluta del sensor.</translation>
    </message>
    <message>
        <source>The sensor&apos;s cal factors have changed, and the job does not say which were in the meter. Until that is answered, the result holds only if they were the present ones.</source>
        <translation>Los factores de calibración del sensor cambiaron, y el trabajo no indica cuáles tenía el medidor. Mientras no se responda, el resultado solo vale si eran los actuales.</translation>
    </message>
    <message>
        <source>The sensor&apos;s cal factors have changed, from certificate %1 to %2.</source>
        <translation>Los factores de calibración del sensor cambiaron, del certificado %1 al %2.</translation>
    </message>
    <message>
        <source>The sensor&apos;s cal factors have changed.</source>
        <translation>Los factores de calibración del sensor cambiaron.</translation>
    </message>
    <message>
        <source>The set-up, standards, frequencies and limits stay. The item, the title and all readings are cleared.</source>
        <translation>Se conservan el montaje, los patrones, las frecuencias y los límites. Se borran el ítem, el título y todas las lecturas.</translation>
    </message>
    <message>
        <source>The set-up. Left and right choose an instrument.</source>
        <translation>El montaje. Las flechas izquierda y derecha eligen un instrumento.</translation>
    </message>
    <message>
        <source>The setting %1 comes out as %2 dB, far from its nominal %3 dB. Check that its readings are not those of another setting.</source>
        <translation>La posición %1 da %2 dB, lejos de su valor nominal de %3 dB. Verifique que sus lecturas no sean las de otra posición.</translation>
    </message>
    <message>
        <source>The setting %1 goes, and with it its own %2.</source>
        <translation>Se elimina la posición %1 y, con ella, sus datos propios: %2.</translation>
    </message>
    <message>
        <source>The setting %1 has no limits, although others have, so it gets no decision.</source>
        <translation>La posición %1 no tiene límites, aunque otras sí, por lo que no recibe una decisión.</translation>
    </message>
    <message>
        <source>The setting %1 has no reading at %2, where other settings have one. Enter it, or write down why it was not measured.</source>
        <translation>La posición %1 no tiene lectura a %2, donde otras posiciones sí la tienen. Introdúzcala o anote por qué no se midió.</translation>
    </message>
    <message>
        <source>The setting %1 is measured only up to %2, and others up to %3. It has no result and no decision above %2.</source>
        <translation>La posición %1 solo se midió hasta %2, y otras hasta %3. No tiene resultado ni decisión por encima de %2.</translation>
    </message>
    <message>
        <source>The setting %1 is now %2, and keeps its own %3.</source>
        <translation>La posición %1 ahora es %2, y conserva sus datos propios: %3.</translation>
    </message>
    <message>
        <source>The setting %1 reads %2 dB, but all results are stated relative to the zero setting, so the others may be off by that much. Enter its readings as their &quot;%3&quot;, unless they are relative to it already. Then remove its rows.</source>
        <translation>La posición %1 da %2 dB, pero todos los resultados se declaran respecto de la posición cero, por lo que las demás pueden estar desviadas en esa cantidad. Ingrese sus lecturas como «%3» de las demás, salvo que ya estén referidas a ella. Luego quite sus filas.</translation>
    </message>
    <message>
        <source>The setting %1 was measured only up to %2.</source>
        <translation>La posición %1 solo se midió hasta %2.</translation>
    </message>
    <message>
        <source>The settings %1 and %2 have the very same readings, so one of them was given the other&apos;s rows. Give each its own.</source>
        <translation>Las posiciones %1 y %2 tienen exactamente las mismas lecturas, de modo que una recibió las filas de la otra. Asigne a cada una las suyas.</translation>
    </message>
    <message>
        <source>The settings were not saved: %1 can&apos;t be written.</source>
        <translation>No se guardó la configuración: no se puede escribir en %1.</translation>
    </message>
    <message>
        <source>The shape of U compares its longest direction with its shortest; 1 : 1 is a circle.</source>
        <translation>La forma de U compara su eje mayor con el menor; 1 : 1 es un círculo.</translation>
    </message>
    <message>
        <source>The share by which that grows with each dB of loss.</source>
        <translation>La proporción en que aquella crece con cada dB de pérdida.</translation>
    </message>
    <message>
        <source>The shortest Monte Carlo interval</source>
        <translation>El intervalo de Monte Carlo más corto</translation>
    </message>
    <message>
        <source>The source match comes out above 0.5. Check the connections, and that each standard has its own sweeps and its own certificate.</source>
        <translation>El módulo de la adaptación de fuente supera 0.5. Verifique las conexiones, y que cada patrón tenga sus propios barridos y su propio certificado.</translation>
    </message>
    <message>
        <source>The source match comes out as 1 or more, which no passive port has. Check that each standard has its own sweeps and its own certificate.</source>
        <translation>La adaptación de fuente da 1 o más, lo que no ocurre en ningún puerto pasivo. Verifique que cada patrón tenga sus propios barridos y su propio certificado.</translation>
    </message>
    <message>
        <source>The source match is worked out without the phases of the transmissions, whose term counts as a ring.</source>
        <translation>La adaptación de fuente se calcula sin las fases de las transmisiones, cuyo término se toma como un anillo.</translation>
    </message>
    <message>
        <source>The source of the limits is not named.</source>
        <translation>No se indica el origen de los límites.</translation>
    </message>
    <message>
        <source>The source of the limits is that of an earlier worksheet, which was for another customer: %1. Check the limits too.</source>
        <translation>El origen de los límites es el de una hoja de trabajo anterior, que era para otro cliente: %1. Compruebe también los límites.</translation>
    </message>
    <message>
        <source>The splitter under test: analyser port 1 on its input, port 2 on its monitor arm, and the standards in turn on its test port.</source>
        <translation>El divisor bajo prueba: el puerto 1 del analizador en su entrada, el puerto 2 en su rama del monitor, y los patrones, uno tras otro, en su puerto de prueba.</translation>
    </message>
    <message>
        <source>The splitter&apos;s ports that were on the analyser&apos;s ports 1 and 2:</source>
        <translation>Los puertos del divisor que estaban en los puertos 1 y 2 del analizador:</translation>
    </message>
    <message>
        <source>The splitter&apos;s source match comes out above 0.5. Check which port of its file is the input, the test port and the monitor.</source>
        <translation>La adaptación de fuente del divisor resulta mayor que 0.5. Verifique qué puerto de su archivo es el de entrada, cuál el de prueba y cuál el del monitor.</translation>
    </message>
    <message>
        <source>The standard</source>
        <translation>El patrón</translation>
    </message>
    <message>
        <source>The standard and the sensor under test are both the profile &quot;%1&quot;. Pick each sensor&apos;s own.</source>
        <translation>El patrón y el sensor bajo prueba son ambos el perfil «%1». Elija el perfil propio de cada sensor.</translation>
    </message>
    <message>
        <source>The standard and the sensor under test both have the serial number %1. Check both.</source>
        <translation>El patrón y el sensor bajo prueba tienen ambos el número de serie %1. Verifique los dos.</translation>
    </message>
    <message>
        <source>The standard and the sensor under test have their data from the same file, so their mismatch cancels when it should not. Give each its own.</source>
        <translation>Los datos del patrón y del sensor bajo prueba provienen del mismo archivo, por lo que su desadaptación se cancela cuando no debería. Asigne a cada uno su propio archivo.</translation>
    </message>
    <message>
        <source>The standard uncertainty of each of its lines, at each point</source>
        <translation>Incertidumbre estándar de cada una de sus filas, en cada punto</translation>
    </message>
    <message>
        <source>The standard uncertainty of each real and imaginary part, from the network analyser&apos;s budget. Leave it empty for a file that has its own, or drop an R&amp;S uncertainty file on this page.</source>
        <translation>La incertidumbre estándar de cada parte real e imaginaria, según el presupuesto del analizador de redes. Déjela vacía si el archivo trae la suya, o suelte en esta página un archivo de incertidumbres de R&amp;S.</translation>
    </message>
    <message>
        <source>The standard uncertainty of |S21|.</source>
        <translation>La incertidumbre estándar de |S21|.</translation>
    </message>
    <message>
        <source>The standard uncertainty, 1σ.</source>
        <translation>La incertidumbre estándar, 1σ.</translation>
    </message>
    <message>
        <source>The standard&apos;s cal factor has no uncertainty, so U is too small. Enter it from the standard&apos;s certificate.</source>
        <translation>El factor de calibración del patrón no tiene incertidumbre, por lo que U está subestimada. Ingrésela del certificado del patrón.</translation>
    </message>
    <message>
        <source>The standards&apos; data were brought up to their newest revisions in the library.</source>
        <translation>Los datos de los patrones se actualizaron a sus últimas revisiones de la biblioteca.</translation>
    </message>
    <message>
        <source>The step attenuator has no zero setting, so the mismatch of the reference reading is missing. Enter its reflections at zero.</source>
        <translation>El atenuador por pasos no tiene posición cero, por lo que falta la desadaptación de la lectura de referencia. Ingrese las reflexiones que tiene en esa posición.</translation>
    </message>
    <message>
        <source>The sweeps&apos; uncertainty is set to come from their scatter, in place of the analyser model.</source>
        <translation>Se eligió que la incertidumbre de los barridos provenga de su dispersión, y no del modelo del analizador.</translation>
    </message>
    <message>
        <source>The table %1 can&apos;t be read as it stands. Press &quot;Review the table&quot; to see why.</source>
        <translation>La tabla %1 no se puede leer tal como está. Pulse «Revisar la tabla» para ver por qué.</translation>
    </message>
    <message>
        <source>The table gives no uncertainty of it.</source>
        <translation>La tabla no indica su incertidumbre.</translation>
    </message>
    <message>
        <source>The table has entries in %1. Were they meant in %2, so that %3 becomes %4?</source>
        <translation>La tabla tiene datos en «%1». ¿Debían estar en «%2», de modo que %3 pase a ser %4?</translation>
    </message>
    <message>
        <source>The table has the setting %1 already.</source>
        <translation>La tabla ya tiene la posición %1.</translation>
    </message>
    <message>
        <source>The temperature has no unit.</source>
        <translation>La temperatura no tiene unidad.</translation>
    </message>
    <message>
        <source>The temperature is not that of a laboratory. Check that it has not changed places with the humidity.</source>
        <translation>La temperatura no es la de un laboratorio. Verifique que no esté intercambiada con la humedad.</translation>
    </message>
    <message>
        <source>The test level is not given.</source>
        <translation>No se indica el nivel de prueba.</translation>
    </message>
    <message>
        <source>The test port is</source>
        <translation>El puerto de prueba es</translation>
    </message>
    <message>
        <source>The test port is port 2.</source>
        <translation>El puerto de prueba es el puerto 2.</translation>
    </message>
    <message>
        <source>The test port is port 3.</source>
        <translation>El puerto de prueba es el 3.</translation>
    </message>
    <message>
        <source>The tolerances become each setting&apos;s own limits.</source>
        <translation>Las tolerancias pasan a ser los límites propios de cada posición.</translation>
    </message>
    <message>
        <source>The tolerances become the job&apos;s limits.</source>
        <translation>Las tolerancias pasan a ser los límites del trabajo.</translation>
    </message>
    <message>
        <source>The trials ran until the result was stable, with seed %2; the most allowed was %1.</source>
        <translation>Los ensayos se ejecutaron hasta que el resultado fue estable, con la semilla %2; el máximo permitido era %1.</translation>
    </message>
    <message>
        <source>The two certificates have no cal factor or attenuation in common to compare.</source>
        <translation>Los dos certificados no tienen en común ningún factor de calibración ni atenuación que comparar.</translation>
    </message>
    <message>
        <source>The two sensors have the very same readings. Check that one block was not entered twice.</source>
        <translation>Los dos sensores tienen lecturas idénticas. Verifique que no se haya ingresado dos veces el mismo bloque.</translation>
    </message>
    <message>
        <source>The uncertainty is the Monte Carlo interval of %1 % coverage.</source>
        <translation>La incertidumbre es el intervalo de Monte Carlo para una cobertura del %1 %.</translation>
    </message>
    <message>
        <source>The uncertainty of %1 over frequency.</source>
        <translation>La incertidumbre de %1 en función de la frecuencia.</translation>
    </message>
    <message>
        <source>The uncertainty of each reading</source>
        <translation>La incertidumbre de cada lectura</translation>
    </message>
    <message>
        <source>The uncertainty that was typed for each reading goes.</source>
        <translation>Se pierde la incertidumbre escrita para cada lectura.</translation>
    </message>
    <message>
        <source>The uncertainty that was typed in each row stays.</source>
        <translation>Se conserva la incertidumbre escrita en cada fila.</translation>
    </message>
    <message>
        <source>The verification standard is outside its coverage region. About one point in twenty may be; more point to a fault.</source>
        <translation>El patrón de verificación está fuera de su región de cobertura. Puede ocurrir en uno de cada veinte puntos, aproximadamente; si son más, indica una falla.</translation>
    </message>
    <message>
        <source>The workbook could not be made: it has more rows than a sheet holds, or the temporary folder is full.</source>
        <translation>No se pudo crear el libro: tiene más filas de las que caben en una hoja, o la carpeta temporal está llena.</translation>
    </message>
    <message>
        <source>The worksheet is always in the language of the window.</source>
        <translation>La hoja de trabajo siempre está en el idioma de la ventana.</translation>
    </message>
    <message>
        <source>The worksheet was not issued</source>
        <translation>No se emitió la hoja de trabajo</translation>
    </message>
    <message>
        <source>The worksheet was not issued. Mend this, or give a reason for issuing in spite of it: %1</source>
        <translation>No se emitió la hoja de trabajo. Corrija esto, o indique un motivo para emitirla de todos modos: %1</translation>
    </message>
    <message>
        <source>The worksheet&apos;s details still name the customer of an earlier worksheet: %1.</source>
        <translation>Los datos de la hoja de trabajo aún nombran al cliente de una hoja anterior: %1.</translation>
    </message>
    <message>
        <source>The worst mismatch</source>
        <translation>La peor desadaptación</translation>
    </message>
    <message>
        <source>The zero counts as exact, so each loss&apos;s uncertainty must be that of the difference.</source>
        <translation>El cero se toma como exacto, por lo que la incertidumbre de cada pérdida debe ser la de la diferencia.</translation>
    </message>
    <message>
        <source>The zero is subtracted from other settings, but not from %1. Enter it there too, as 0 dB if those readings are relative to it already.</source>
        <translation>El cero se resta de otras posiciones, pero no de %1. Ingréselo también allí, como 0 dB si esas lecturas ya están referidas a él.</translation>
    </message>
    <message>
        <source>The zero setting&apos;s loss is taken off each of them. The table and the worksheet keep both readings.</source>
        <translation>La pérdida de la posición cero se resta de cada una. La tabla y la hoja de trabajo conservan ambas lecturas.</translation>
    </message>
    <message>
        <source>Their correlations add, as a square</source>
        <translation>Sus correlaciones suman, en cuadratura</translation>
    </message>
    <message>
        <source>Their correlations take off, as a square</source>
        <translation>Sus correlaciones restan, en cuadratura</translation>
    </message>
    <message>
        <source>Their ratio</source>
        <translation>Su cociente</translation>
    </message>
    <message>
        <source>There are no backups in %1. Choose one from elsewhere.</source>
        <translation>No hay copias de seguridad en %1. Elija una de otro lugar.</translation>
    </message>
    <message>
        <source>There are no limits at: %1</source>
        <translation>No hay límites en: %1</translation>
    </message>
    <message>
        <source>There are no stops and no warnings.</source>
        <translation>No hay bloqueos ni advertencias.</translation>
    </message>
    <message>
        <source>There is no Monte Carlo interval to report.</source>
        <translation>No hay un intervalo de Monte Carlo que informar.</translation>
    </message>
    <message>
        <source>There is no date of measurement.</source>
        <translation>Falta la fecha de medición.</translation>
    </message>
    <message>
        <source>There is no library at %1.

A new one has none of the lab&apos;s profiles, records or accredited capability, and its first worksheet gets the number %2. If the lab has a library on a drive that is not connected, don&apos;t make another.</source>
        <translation>No hay ninguna biblioteca en %1.

Una nueva no tiene los perfiles, los registros ni la capacidad acreditada del laboratorio, y su primera hoja de trabajo recibe el número %2. Si el laboratorio tiene una biblioteca en un disco que no está conectado, no cree otra.</translation>
    </message>
    <message>
        <source>There is no lower limit, so a result passes however low it is.</source>
        <translation>No hay límite inferior, así que un resultado cumple por bajo que sea.</translation>
    </message>
    <message>
        <source>There is no reading for %1, and no result until there is. If that was not measured, take it out afterwards with &quot;Remove rows&quot;.</source>
        <translation>No hay lectura para %1, y no habrá resultados mientras falte. Si no se midió, elimínelo después con «Quitar filas».</translation>
    </message>
    <message>
        <source>There is no result yet. The list on the right says what is missing or wrong.</source>
        <translation>Todavía no hay resultado. La lista de la derecha indica qué falta o está mal.</translation>
    </message>
    <message>
        <source>There is no upper limit, so a result passes however high it is.</source>
        <translation>No hay límite superior, así que un resultado cumple por alto que sea.</translation>
    </message>
    <message>
        <source>There is no verification standard. Three standards fit any sweeps, so a wrong certificate or a damaged standard would not show. Measure a fourth, whose reflection is known.</source>
        <translation>No hay patrón de verificación. Tres patrones se ajustan a cualquier barrido, por lo que no se notaría un certificado equivocado ni un patrón dañado. Mida un cuarto patrón, de reflexión conocida.</translation>
    </message>
    <message>
        <source>There is not enough memory for this. Nothing was changed.</source>
        <translation>No hay memoria suficiente para esto. No se cambió nada.</translation>
    </message>
    <message>
        <source>These are added to the job&apos;s own rows, under Limits and options.</source>
        <translation>Se suman a las filas del propio trabajo, que están en Límites y opciones.</translation>
    </message>
    <message>
        <source>These are not in the table, and stay as they were: %1. Check that they are of the same instrument.</source>
        <translation>Estos datos no están en la tabla y quedan como estaban: %1. Verifique que sean del mismo instrumento.</translation>
    </message>
    <message>
        <source>These are the same as before, so they will still be cited from their earlier certificate: %1.</source>
        <translation>Estos datos son los mismos que antes, así que se seguirán citando de su certificado anterior: %1.</translation>
    </message>
    <message>
        <source>These benches are older in the backup, or not in it: %1.</source>
        <translation>Estos bancos son más antiguos en la copia de seguridad, o no están en ella: %1.</translation>
    </message>
    <message>
        <source>These head the printed worksheet. The lab&apos;s name and logo are under File → Settings.</source>
        <translation>Estos datos encabezan la hoja de trabajo impresa. El nombre y el logotipo del laboratorio están en Archivo → Configuración.</translation>
    </message>
    <message>
        <source>These profiles are not in the backup: %1.</source>
        <translation>Estos perfiles no están en la copia de seguridad: %1.</translation>
    </message>
    <message>
        <source>These profiles go back to earlier data, so enter their newest certificates again: %1.</source>
        <translation>Estos perfiles vuelven a datos anteriores, así que ingrese de nuevo sus certificados más recientes: %1.</translation>
    </message>
    <message>
        <source>These results are outside the scope of the laboratory&apos;s accreditation: %1.</source>
        <translation>Estos resultados están fuera del alcance de la acreditación del laboratorio: %1.</translation>
    </message>
    <message>
        <source>These retired profiles come back into service: %1.</source>
        <translation>Estos perfiles retirados vuelven al servicio: %1.</translation>
    </message>
    <message>
        <source>These standards have no due date, so nothing shows that they were in calibration: %1.</source>
        <translation>Estos patrones no tienen fecha de vencimiento, por lo que nada demuestra que su calibración estuviera vigente: %1.</translation>
    </message>
    <message>
        <source>These standards have no serial number: %1.</source>
        <translation>Estos patrones no tienen número de serie: %1.</translation>
    </message>
    <message>
        <source>These standards were calibrated after the measurement, which is right only in a correction: %1.</source>
        <translation>Estos patrones se calibraron después de la medición, lo que solo es válido en una corrección: %1.</translation>
    </message>
    <message>
        <source>These submissions are not in the backup, or their answers are not: %1.</source>
        <translation>Estos envíos, o sus respuestas, no están en la copia de seguridad: %1.</translation>
    </message>
    <message>
        <source>These worksheets were replaced later, and count as valid again until you correct them anew: %1.</source>
        <translation>Estas hojas de trabajo se reemplazaron después, y vuelven a contar como válidas hasta que las corrija de nuevo: %1.</translation>
    </message>
    <message>
        <source>They are from: %1.</source>
        <translation>Provienen de: %1.</translation>
    </message>
    <message>
        <source>They assume u = %1, and half of any maximum.</source>
        <translation>Suponen u = %1 y la mitad de cada máximo.</translation>
    </message>
    <message>
        <source>They replace all readings that are there now.</source>
        <translation>Reemplazan todas las lecturas que hay ahora.</translation>
    </message>
    <message>
        <source>They replace all that is there now.</source>
        <translation>Reemplazan todo lo que hay ahora.</translation>
    </message>
    <message>
        <source>This backup has not been checked.</source>
        <translation>Esta copia de seguridad no se ha verificado.</translation>
    </message>
    <message>
        <source>This backup is whole. Profiles: %1. Issued worksheets: %2.</source>
        <translation>Esta copia de seguridad está íntegra. Perfiles: %1. Hojas de trabajo emitidas: %2.</translation>
    </message>
    <message>
        <source>This becomes revision %1 of &quot;%2&quot;. The earlier ones are kept.</source>
        <translation>Esta será la revisión %1 de «%2». Las anteriores se conservan.</translation>
    </message>
    <message>
        <source>This becomes revision %1. The earlier ones are kept.</source>
        <translation>Esta será la revisión %1. Las anteriores se conservan.</translation>
    </message>
    <message>
        <source>This certificate replaces certificate %1. Reason: %2</source>
        <translation>Este certificado reemplaza al certificado %1. Motivo: %2</translation>
    </message>
    <message>
        <source>This computer has no font for these characters, so they would print as boxes: %1. Install one, or write them in other letters.</source>
        <translation>Este equipo no tiene una tipografía para estos caracteres, que se imprimirían como recuadros: %1. Instale una, o escríbalos con otras letras.</translation>
    </message>
    <message>
        <source>This computer has no printer. Add one, or save the document as a PDF.</source>
        <translation>Este equipo no tiene impresora. Agregue una, o guarde el documento como PDF.</translation>
    </message>
    <message>
        <source>This computer has no program set up to show PDFs. Install one, or save the PDF and open it elsewhere.</source>
        <translation>Esta computadora no tiene ningún programa configurado para mostrar PDF. Instale uno, o guarde el PDF y ábralo en otro lugar.</translation>
    </message>
    <message>
        <source>This computer&apos;s settings don&apos;t name the lab, which the certificate must. Use Settings.</source>
        <translation>La configuración de esta computadora no indica el nombre del laboratorio, y el certificado debe llevarlo. Use Configuración.</translation>
    </message>
    <message numerus="yes">
        <source>This concerns %1 of %n point(s): %2.</source>
        <translation>
            <numerusform>Afecta a %1 de %n punto: %2.</numerusform>
            <numerusform>Afecta a %1 de %n puntos: %2.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>This concerns all %n point(s).</source>
        <translation>
            <numerusform>Afecta al único punto.</numerusform>
            <numerusform>Afecta a los %n puntos.</numerusform>
        </translation>
    </message>
    <message>
        <source>This is a draft, and is not to be signed.</source>
        <translation>Este documento es un borrador y no debe firmarse.</translation>
    </message>
    <message>
        <source>This is a draft, and is not to be signed. Approver: %1</source>
        <translation>Este documento es un borrador y no debe firmarse. Aprobador: %1</translation>
    </message>
    <message>
        <source>This is a draft, and no certificate.</source>
        <translation>Este documento es un borrador, no un certificado.</translation>
    </message>
    <message>
        <source>This is a new profile.</source>
        <translation>Este es un perfil nuevo.</translation>
    </message>
    <message>
        <source>This is an export of the job as it stands, and no issued certificate.</source>
        <translation>Esta es una exportación del trabajo en su estado actual, no un certificado emitido.</translation>
    </message>
    <message>
        <source>This is at %1.</source>
        <translation>Corresponde a %1.</translation>
    </message>
    <message>
        <source>This is the setting %1.</source>
        <translation>Esta es la posición %1.</translation>
    </message>
    <message>
        <source>This item&apos;s file is the very one of %1, which was of another item: %2. Give each unit its own.</source>
        <translation>El archivo de este ítem es idéntico al de un trabajo anterior (%1), que era de otro ítem: %2. Use el archivo propio de cada unidad.</translation>
    </message>
    <message>
        <source>This job has the points of %1, but for: %2.</source>
        <translation>Este trabajo tiene los puntos de uno anterior (%1), salvo: %2.</translation>
    </message>
    <message>
        <source>This job only tries out a piece of advice, at one point and with assumed figures. To use the advice, measure as it says, and enter that in the job that it came from.</source>
        <translation>Este trabajo solo ensaya una recomendación, en un punto y con datos supuestos. Para aplicarla, mida como ella indica e ingrese eso en el trabajo original.</translation>
    </message>
    <message>
        <source>This job only tries out a piece of advice, with assumed figures. So it can&apos;t be issued, and nothing of it can be kept for other jobs. Go back to the job that it came from.</source>
        <translation>Este trabajo solo ensaya una recomendación, con datos supuestos. Por eso no se puede emitir, ni guardar nada de él para otros trabajos. Vuelva al trabajo original.</translation>
    </message>
    <message>
        <source>This job, taken as normal</source>
        <translation>Este trabajo, supuesto normal</translation>
    </message>
    <message>
        <source>This job: one measured, one a limit</source>
        <translation>Este trabajo: uno medido y un límite</translation>
    </message>
    <message>
        <source>This job: two data-sheet limits</source>
        <translation>Este trabajo: dos límites de hoja de datos</translation>
    </message>
    <message>
        <source>This job: two measured magnitudes</source>
        <translation>Este trabajo: dos módulos medidos</translation>
    </message>
    <message>
        <source>This lab requires a second person. The job gets its number once someone else has approved it.</source>
        <translation>Este laboratorio exige una segunda persona. El trabajo recibe su número cuando otra persona lo aprueba.</translation>
    </message>
    <message>
        <source>This one can&apos;t be restored. %1</source>
        <translation>Esta no se puede restaurar. %1</translation>
    </message>
    <message>
        <source>This profile is retired.</source>
        <translation>Este perfil está dado de baja.</translation>
    </message>
    <message>
        <source>This record was issued without that document. Its worksheet is there.</source>
        <translation>Este registro se emitió sin ese documento. Sí tiene su hoja de trabajo.</translation>
    </message>
    <message>
        <source>This replaces the bench of that name.</source>
        <translation>Esto reemplaza el banco de ese nombre.</translation>
    </message>
    <message>
        <source>This replaces worksheet %1 (%2).</source>
        <translation>Esta reemplaza la hoja de trabajo %1 (%2).</translation>
    </message>
    <message>
        <source>This result</source>
        <translation>Este resultado</translation>
    </message>
    <message>
        <source>This result has no uncertainty to lower.</source>
        <translation>Este resultado no tiene incertidumbre que reducir.</translation>
    </message>
    <message>
        <source>This table gives the serial number %1, but this instrument&apos;s is %2. It seems to be another instrument&apos;s certificate.</source>
        <translation>Esta tabla indica el número de serie %1, pero el de este instrumento es %2. Parece ser el certificado de otro instrumento.</translation>
    </message>
    <message>
        <source>This version refuses the job: %1</source>
        <translation>Esta versión rechaza el trabajo: %1</translation>
    </message>
    <message>
        <source>This very job has been issued already, as worksheet %1.</source>
        <translation>Este mismo trabajo ya se emitió, como hoja de trabajo %1.</translation>
    </message>
    <message>
        <source>This worksheet replaces worksheet %1. Reason: %2</source>
        <translation>Esta hoja de trabajo reemplaza a la hoja de trabajo %1. Motivo: %2</translation>
    </message>
    <message>
        <source>Those ticked below, where they suit the job</source>
        <translation>Las marcadas abajo, si corresponden al trabajo</translation>
    </message>
    <message>
        <source>Three ports or more; the others count as matched.</source>
        <translation>Tres puertos o más; los demás se consideran adaptados.</translation>
    </message>
    <message>
        <source>Three two-port files</source>
        <translation>Tres archivos de dos puertos</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Título</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Hasta</translation>
    </message>
    <message>
        <source>To correct it, first correct the calibration of &quot;%1&quot;, and save that to its profile.</source>
        <translation>Para corregirla, corrija primero la calibración de «%1» y guárdela en su perfil.</translation>
    </message>
    <message>
        <source>Today this would stop it: %1</source>
        <translation>Hoy esto la bloquearía: %1</translation>
    </message>
    <message>
        <source>Today&apos;s backup of the library was not made.</source>
        <translation>No se hizo la copia de seguridad de hoy de la biblioteca.</translation>
    </message>
    <message>
        <source>Tolerance</source>
        <translation>Tolerancia</translation>
    </message>
    <message>
        <source>Tolerance above</source>
        <translation>Tolerancia superior</translation>
    </message>
    <message>
        <source>Tolerance below</source>
        <translation>Tolerancia inferior</translation>
    </message>
    <message>
        <source>Tolerance ±</source>
        <translation>Tolerancia ±</translation>
    </message>
    <message>
        <source>Totals of the budget</source>
        <translation>Totales del presupuesto</translation>
    </message>
    <message>
        <source>Touchstone version &quot;%1&quot; is not known; 1.x and 2.x are</source>
        <translation>no se conoce la versión «%1» de Touchstone; se conocen 1.x y 2.x</translation>
    </message>
    <message>
        <source>Trace noise</source>
        <translation>Ruido de traza</translation>
    </message>
    <message>
        <source>Traceability</source>
        <translation>Trazabilidad</translation>
    </message>
    <message>
        <source>Traceability can&apos;t be stated, since the job has no standard with a certificate number. Add the analyser or standard that was used, with the job&apos;s other instruments.</source>
        <translation>No se puede declarar la trazabilidad, porque el trabajo no tiene ningún patrón con número de certificado. Agregue el analizador o patrón utilizado a los demás instrumentos del trabajo.</translation>
    </message>
    <message>
        <source>Traceability can&apos;t be stated, since these have no certificate number: %1. Enter it with their serial numbers and due dates.</source>
        <translation>No se puede declarar la trazabilidad, porque falta el número de certificado de: %1. Ingréselo junto con sus números de serie y fechas de vencimiento.</translation>
    </message>
    <message>
        <source>Traceability can&apos;t be stated, since these were overdue: %1.</source>
        <translation>No se puede declarar la trazabilidad, porque estaba vencida la calibración de: %1.</translation>
    </message>
    <message>
        <source>Traces to</source>
        <translation>Trazable a</translation>
    </message>
    <message>
        <source>Tracking</source>
        <translation>Seguimiento</translation>
    </message>
    <message>
        <source>Transmission from input to monitor</source>
        <translation>Transmisión de entrada a monitor</translation>
    </message>
    <message>
        <source>Transmission from input to test</source>
        <translation>Transmisión de entrada a prueba</translation>
    </message>
    <message>
        <source>Transmission from test to monitor</source>
        <translation>Transmisión de prueba a monitor</translation>
    </message>
    <message>
        <source>Trials within U</source>
        <translation>Ensayos dentro de U</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>Reintentar</translation>
    </message>
    <message>
        <source>Trying the alternatives…</source>
        <translation>Probando las alternativas…</translation>
    </message>
    <message>
        <source>Two letters, such as DE</source>
        <translation>Dos letras, como AR</translation>
    </message>
    <message>
        <source>Two methods</source>
        <translation>Dos métodos</translation>
    </message>
    <message>
        <source>Two or more, with semicolons between them. The last one&apos;s unit serves for all.</source>
        <translation>Dos o más, separadas por punto y coma. La unidad de la última vale para todas.</translation>
    </message>
    <message>
        <source>Two power readings</source>
        <translation>Dos lecturas de potencia</translation>
    </message>
    <message>
        <source>Two repeats say little about the scatter, so taking a third or more may settle this.</source>
        <translation>Dos repeticiones dicen poco de la dispersión, así que tomar una tercera o más puede resolverlo.</translation>
    </message>
    <message>
        <source>Two-port file</source>
        <translation>Archivo de dos puertos</translation>
    </message>
    <message>
        <source>Two-port file at zero, in place of these</source>
        <translation>Archivo de dos puertos en la posición cero, en lugar de lo anterior</translation>
    </message>
    <message>
        <source>Two-port files</source>
        <translation>Archivos de dos puertos</translation>
    </message>
    <message>
        <source>Type A, from the repeats</source>
        <translation>Tipo A, de las repeticiones</translation>
    </message>
    <message>
        <source>Type as in a spreadsheet, or paste a whole block with its headings. A right click has Copy and Fill down.</source>
        <translation>Escriba como en una hoja de cálculo, o pegue un bloque con encabezados. Clic derecho: Copiar y Rellenar abajo.</translation>
    </message>
    <message>
        <source>Type its serial number.</source>
        <translation>Escriba el número de serie del ítem.</translation>
    </message>
    <message>
        <source>Type one equation on each line, in the order in which they are worked out. You may use + - * / ^, pi, j, the frequency f in Hz, and sqrt exp ln log10 sin cos tan atan2 abs abs2 arg re im conj.</source>
        <translation>Escriba una ecuación por línea, en el orden en que se calculan. Puede usar + - * / ^, pi, j, la frecuencia f en Hz, y sqrt exp ln log10 sin cos tan atan2 abs abs2 arg re im conj.</translation>
    </message>
    <message>
        <source>Type the coverage factor k at the top right. The certificate&apos;s text states it, and it is usually 2.</source>
        <translation>Escriba el factor de cobertura k arriba a la derecha. Figura en el texto del certificado, y suele ser 2.</translation>
    </message>
    <message>
        <source>Type the date of calibration as year-month-day. It can&apos;t be later than today.</source>
        <translation>Escriba la fecha de calibración como año-mes-día. No puede ser posterior a hoy.</translation>
    </message>
    <message>
        <source>Type the due date as year-month-day. It comes after the date of calibration.</source>
        <translation>Escriba la fecha de vencimiento como año-mes-día. Debe ser posterior a la de calibración.</translation>
    </message>
    <message>
        <source>Type the equation of any other measurement, with real or complex inputs.</source>
        <translation>Escriba la ecuación de cualquier otra medición, con entradas reales o complejas.</translation>
    </message>
    <message>
        <source>Type the new certificate&apos;s figures, or import its table.</source>
        <translation>Escriba los valores del nuevo certificado, o importe su tabla.</translation>
    </message>
    <message>
        <source>Type the new certificate&apos;s number.</source>
        <translation>Escriba el número del nuevo certificado.</translation>
    </message>
    <message>
        <source>Type your name. It is printed on the certificate, or kept with your remark.</source>
        <translation>Escriba su nombre. Se imprime en el certificado, o se guarda con su observación.</translation>
    </message>
    <message>
        <source>U from the scatter of the repeats, and from the analyser&apos;s model. Where the first is much the larger, a connection was poor.</source>
        <translation>U según la dispersión de las repeticiones, y según el modelo del analizador. Donde la primera es mucho mayor, hubo una mala conexión.</translation>
    </message>
    <message>
        <source>U in % points is absolute: it is not a share of the value.</source>
        <translation>U en puntos porcentuales (p. p.) es absoluta: no es una proporción del valor.</translation>
    </message>
    <message>
        <source>U in dB</source>
        <translation>U en dB</translation>
    </message>
    <message>
        <source>U in watts</source>
        <translation>U en watts</translation>
    </message>
    <message>
        <source>U is %1 of the value</source>
        <translation>U es el %1 del valor</translation>
    </message>
    <message>
        <source>U is already at the lab&apos;s accredited capability, and may not be reported lower.</source>
        <translation>U ya está en la capacidad acreditada del laboratorio, y no se puede informar una menor.</translation>
    </message>
    <message>
        <source>U is as large as the power itself. Check the units of the zero, noise and drift terms, or raise the level.</source>
        <translation>U es tan grande como la propia potencia. Verifique las unidades de los términos de cero, ruido y deriva, o aumente el nivel.</translation>
    </message>
    <message>
        <source>U is in percentage points (%1 of the value)</source>
        <translation>U está en puntos porcentuales (%1 del valor)</translation>
    </message>
    <message>
        <source>U is in percentage points, and U ÷ %1 is the same as a share of the value.</source>
        <translation>U está en puntos porcentuales, y U ÷ %1 es la misma incertidumbre como proporción del valor.</translation>
    </message>
    <message>
        <source>U is larger than the tolerance, so this pass does not show that the item is within its limits. Look for a slip in the readings, lower U, or decide with a guard band.</source>
        <translation>U es mayor que la tolerancia, por lo que este «cumple» no demuestra que el ítem esté dentro de sus límites. Busque un error en las lecturas, reduzca U o decida con una banda de guarda.</translation>
    </message>
    <message>
        <source>U is lower because the reflection of %1 is taken to be exactly the same at each connection. If it is not, U is too small. Enter its stability of reflection.</source>
        <translation>U es menor porque se supone que la reflexión de %1 es exactamente igual en cada conexión. Si no lo es, U está subestimada. Ingrese su estabilidad de reflexión.</translation>
    </message>
    <message>
        <source>U is lower because the reflection of %1 is taken to have been exactly the same in two earlier calibrations. If it was not, U is too small. Work those out again with its stability of reflection.</source>
        <translation>U es menor porque se supone que la reflexión de %1 fue exactamente igual en dos calibraciones anteriores. Si no lo fue, U está subestimada. Recalcúlelas con su estabilidad de reflexión.</translation>
    </message>
    <message>
        <source>U is raised from %1 to the lab&apos;s accredited capability (ILAC P14).</source>
        <translation>U se aumentó de %1 a la capacidad acreditada del laboratorio (ILAC P14).</translation>
    </message>
    <message>
        <source>U is the expanded uncertainty (JCGM 100): the standard uncertainty times the coverage factor k = %1, for a coverage probability of %2.</source>
        <translation>U es la incertidumbre expandida (JCGM 100): la incertidumbre estándar multiplicada por el factor de cobertura k = %1, para una probabilidad de cobertura del %2.</translation>
    </message>
    <message>
        <source>U is the expanded uncertainty (JCGM 100): the standard uncertainty times the coverage factor k = %1, for the coverage probability beside it.</source>
        <translation>U es la incertidumbre expandida (JCGM 100): la incertidumbre estándar multiplicada por el factor de cobertura k = %1, para la probabilidad de cobertura indicada a su lado.</translation>
    </message>
    <message>
        <source>U is the expanded uncertainty (JCGM 100): the standard uncertainty times the coverage factor k beside it, for a coverage probability of %1.</source>
        <translation>U es la incertidumbre expandida (JCGM 100): la incertidumbre estándar multiplicada por el factor de cobertura k indicado a su lado, para una probabilidad de cobertura del %1.</translation>
    </message>
    <message>
        <source>U is the expanded uncertainty (JCGM 100): the standard uncertainty times the coverage factor k beside it, for the coverage probability beside it.</source>
        <translation>U es la incertidumbre expandida (JCGM 100): la incertidumbre estándar multiplicada por el factor de cobertura k indicado a su lado, para la probabilidad de cobertura indicada a su lado.</translation>
    </message>
    <message>
        <source>U is the expanded uncertainty for %1 % coverage.</source>
        <translation>U es la incertidumbre expandida para una cobertura del %1 %.</translation>
    </message>
    <message>
        <source>U is the expanded uncertainty, as reported. u is the standard one, with k = 1.</source>
        <translation>U es la incertidumbre expandida, tal como se informa. u es la estándar, con k = 1.</translation>
    </message>
    <message>
        <source>U is the expanded uncertainty, with k as chosen. The table gives the coverage of that k at each point.</source>
        <translation>U es la incertidumbre expandida, con el k elegido. La tabla da la cobertura de ese k en cada punto.</translation>
    </message>
    <message>
        <source>U is the radius of a circle about the value.</source>
        <translation>U es el radio de un círculo centrado en el valor.</translation>
    </message>
    <message>
        <source>U of %1</source>
        <translation>U de %1</translation>
    </message>
    <message>
        <source>U of %1 is over one and a half times what Monte Carlo finds: the equation is too curved for it. Report the Monte Carlo interval instead.</source>
        <translation>La U de %1 es más de una vez y media la que halla Monte Carlo: la ecuación es demasiado no lineal. Informe en su lugar el intervalo de Monte Carlo.</translation>
    </message>
    <message>
        <source>U of phase (°)</source>
        <translation>U de la fase (°)</translation>
    </message>
    <message>
        <source>U of result</source>
        <translation>U del resultado</translation>
    </message>
    <message>
        <source>U over frequency</source>
        <translation>U en función de la frecuencia</translation>
    </message>
    <message>
        <source>U spans the coverage interval found by Monte Carlo (JCGM 101), for a coverage probability of %1.</source>
        <translation>U abarca el intervalo de cobertura obtenido por el método de Monte Carlo (JCGM 101), para una probabilidad de cobertura del %1.</translation>
    </message>
    <message>
        <source>U spans the coverage interval found by Monte Carlo (JCGM 101), for the coverage probability beside it.</source>
        <translation>U abarca el intervalo de cobertura obtenido por el método de Monte Carlo (JCGM 101), para la probabilidad de cobertura indicada a su lado.</translation>
    </message>
    <message>
        <source>U without sharing</source>
        <translation>U sin compartir</translation>
    </message>
    <message>
        <source>U without sharing takes the lab&apos;s own calibrations as independent of this measurement.</source>
        <translation>«U sin compartir» toma las calibraciones propias del laboratorio como independientes de esta medición.</translation>
    </message>
    <message>
        <source>U ÷ %1</source>
        <translation>U ÷ %1</translation>
    </message>
    <message>
        <source>U, relative</source>
        <translation>U relativa</translation>
    </message>
    <message>
        <source>U-shaped</source>
        <translation>en U</translation>
    </message>
    <message>
        <source>U-shaped: two magnitudes, any phase</source>
        <translation>forma de U: dos módulos, fase cualquiera</translation>
    </message>
    <message>
        <source>Uncertainty</source>
        <translation>Incertidumbre</translation>
    </message>
    <message>
        <source>Uncertainty budget</source>
        <translation>Presupuesto de incertidumbre</translation>
    </message>
    <message>
        <source>Uncertainty budget of %1</source>
        <translation>Presupuesto de incertidumbre de %1</translation>
    </message>
    <message>
        <source>Uncertainty budget of %1 at %2, where U is largest</source>
        <translation>Presupuesto de incertidumbre de %1 en %2, donde U es máxima</translation>
    </message>
    <message>
        <source>Uncertainty of its attenuation</source>
        <translation>Incertidumbre de su atenuación</translation>
    </message>
    <message>
        <source>Uncertainty of the S-parameters</source>
        <translation>Incertidumbre de los parámetros S</translation>
    </message>
    <message>
        <source>Uncertainty of the attenuation</source>
        <translation>Incertidumbre de la atenuación</translation>
    </message>
    <message>
        <source>Uncertainty of the sweeps</source>
        <translation>Incertidumbre de los barridos</translation>
    </message>
    <message>
        <source>Uncertainty of the transmissions</source>
        <translation>Incertidumbre de las transmisiones</translation>
    </message>
    <message>
        <source>Unchanged</source>
        <translation>Sin cambios</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Deshacer</translation>
    </message>
    <message>
        <source>Undo brings that back.</source>
        <translation>Puede recuperarlo con Deshacer.</translation>
    </message>
    <message>
        <source>Unequal or one-sided tolerance</source>
        <translation>Tolerancia asimétrica o unilateral</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Unidad</translation>
    </message>
    <message>
        <source>Unit of %1</source>
        <translation>Unidad de %1</translation>
    </message>
    <message>
        <source>Unit of frequencies that are typed bare</source>
        <translation>Unidad de las frecuencias escritas sin unidad</translation>
    </message>
    <message>
        <source>Unit of plain numbers under %1</source>
        <translation>Unidad de los números sin unidad en %1</translation>
    </message>
    <message>
        <source>Unit of power</source>
        <translation>Unidad de potencia</translation>
    </message>
    <message>
        <source>Unit of readings that are typed bare</source>
        <translation>Unidad de las lecturas escritas sin unidad</translation>
    </message>
    <message>
        <source>Unit of the result</source>
        <translation>Unidad del resultado</translation>
    </message>
    <message>
        <source>Unsaved work from %1 was kept when the program stopped: %2</source>
        <translation>Al detenerse el programa se conservó trabajo sin guardar del %1: %2</translation>
    </message>
    <message>
        <source>Unsaved work is not protected against a crash: %1</source>
        <translation>El trabajo sin guardar no está protegido contra un cierre inesperado: %1</translation>
    </message>
    <message>
        <source>Unsure. Say below what it is.</source>
        <translation>Dudosa. Indique abajo qué es.</translation>
    </message>
    <message>
        <source>Until the result is stable</source>
        <translation>Hasta que el resultado sea estable</translation>
    </message>
    <message>
        <source>Update the job</source>
        <translation>Actualizar el trabajo</translation>
    </message>
    <message>
        <source>Update the profiles</source>
        <translation>Actualizar los perfiles</translation>
    </message>
    <message>
        <source>Upper limit</source>
        <translation>Límite superior</translation>
    </message>
    <message>
        <source>Use &quot;%1&quot; as the sensor</source>
        <translation>Usar «%1» como sensor</translation>
    </message>
    <message>
        <source>Use &quot;%1&quot; as the splitter</source>
        <translation>Usar «%1» como divisor</translation>
    </message>
    <message>
        <source>Use &quot;%1&quot; as the standard</source>
        <translation>Usar «%1» como patrón</translation>
    </message>
    <message>
        <source>Use %1</source>
        <translation>Usar %1</translation>
    </message>
    <message>
        <source>Use it anyway</source>
        <translation>Usarla igualmente</translation>
    </message>
    <message>
        <source>Use the replaced %1</source>
        <translation>Usar el reemplazado %1</translation>
    </message>
    <message>
        <source>VSWR</source>
        <translation>ROE</translation>
    </message>
    <message>
        <source>VSWR at most 1.1 at both ports, attenuation known to 0.04 dB (k = 2), and readings %1 dB lower.</source>
        <translation>ROE de 1.1 como máximo en ambos puertos, atenuación conocida con 0.04 dB (k = 2) y lecturas %1 dB más bajas.</translation>
    </message>
    <message>
        <source>VSWR of the source</source>
        <translation>ROE de la fuente</translation>
    </message>
    <message>
        <source>Validation</source>
        <translation>Validación</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Valor</translation>
    </message>
    <message>
        <source>Value alone</source>
        <translation>Solo el valor</translation>
    </message>
    <message>
        <source>Value as entered</source>
        <translation>Valor ingresado</translation>
    </message>
    <message>
        <source>Value ± U</source>
        <translation>Valor ± U</translation>
    </message>
    <message>
        <source>Value ± U holds as few as %1 % of the Monte Carlo trials, where it should hold %2 %. Report the Monte Carlo interval instead.</source>
        <translation>Valor ± U llega a contener solo el %1 % de los ensayos de Monte Carlo, cuando debería contener el %2 %. Informe en su lugar el intervalo de Monte Carlo.</translation>
    </message>
    <message>
        <source>Value ± U reaches past the worst case on at least one side, as it can where a term has hard limits. Monte Carlo shows how much it covers.</source>
        <translation>Valor ± U excede el peor caso al menos por un lado, como puede ocurrir si hay un término acotado. Monte Carlo muestra cuánto cubre.</translation>
    </message>
    <message>
        <source>Value ± k·u would reach past the worst case. The reported Monte Carlo interval does not.</source>
        <translation>Valor ± k·u excedería el peor caso. El intervalo de Monte Carlo informado no lo excede.</translation>
    </message>
    <message>
        <source>Values that change: %1 of %2. Decisions that change: %3.</source>
        <translation>Valores que cambian: %1 de %2. Decisiones que cambian: %3.</translation>
    </message>
    <message>
        <source>Variance of Im</source>
        <translation>Varianza de Im</translation>
    </message>
    <message>
        <source>Variance of Re</source>
        <translation>Varianza de Re</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>Dictamen</translation>
    </message>
    <message>
        <source>Verification</source>
        <translation>Verificación</translation>
    </message>
    <message>
        <source>Verification standard</source>
        <translation>Patrón de verificación</translation>
    </message>
    <message>
        <source>Verification: corrected minus certified</source>
        <translation>Verificación: corregido menos certificado</translation>
    </message>
    <message>
        <source>Verification: the standard agrees with its certificate at %1 of %2 points.</source>
        <translation>Verificación: el patrón concuerda con su certificado en %1 de %2 puntos.</translation>
    </message>
    <message>
        <source>Verification: the standard agrees with its certificate.</source>
        <translation>Verificación: el patrón concuerda con su certificado.</translation>
    </message>
    <message>
        <source>Verification: the standard does not agree with its certificate.</source>
        <translation>Verificación: el patrón no concuerda con su certificado.</translation>
    </message>
    <message>
        <source>Version %1 agrees with worksheet %2, which version %3 issued.</source>
        <translation>La versión %1 concuerda con la hoja de trabajo %2, emitida con la versión %3.</translation>
    </message>
    <message>
        <source>Version %1 differs from worksheet %2, which version %3 issued. Figures that differ: %4.</source>
        <translation>La versión %1 difiere de la hoja de trabajo %2, emitida con la versión %3. Valores que difieren: %4.</translation>
    </message>
    <message>
        <source>View the &amp;certificate…</source>
        <translation>Ver el &amp;certificado…</translation>
    </message>
    <message>
        <source>View the &amp;worksheet…</source>
        <translation>Ver la &amp;hoja de trabajo…</translation>
    </message>
    <message>
        <source>Views of the result</source>
        <translation>Vistas del resultado</translation>
    </message>
    <message>
        <source>Waiting for approval</source>
        <translation>En espera de aprobación</translation>
    </message>
    <message>
        <source>Waiting for approval: %1.</source>
        <translation>En espera de aprobación: %1.</translation>
    </message>
    <message>
        <source>Warning</source>
        <translation>Advertencia</translation>
    </message>
    <message>
        <source>Warnings</source>
        <translation>Advertencias</translation>
    </message>
    <message>
        <source>What %1 is</source>
        <translation>Qué es %1</translation>
    </message>
    <message>
        <source>What changed</source>
        <translation>Qué cambió</translation>
    </message>
    <message>
        <source>What if</source>
        <translation>Qué pasaría si</translation>
    </message>
    <message>
        <source>What if: %1</source>
        <translation>Qué pasaría si: %1</translation>
    </message>
    <message>
        <source>What is known of %1</source>
        <translation>Qué se conoce de: %1</translation>
    </message>
    <message>
        <source>What is left empty here comes from Limits and options. Its nominal value is its name, such as 20 dB.</source>
        <translation>Lo que quede vacío aquí se toma de Límites y opciones. Su valor nominal es su nombre, como 20 dB.</translation>
    </message>
    <message>
        <source>What is left empty here comes from the attenuator under Equipment, where its zero setting is too.</source>
        <translation>Lo que quede vacío aquí se toma del atenuador en Equipos, donde también está su posición cero.</translation>
    </message>
    <message>
        <source>What is missing or wrong</source>
        <translation>Qué falta o está mal</translation>
    </message>
    <message>
        <source>What is not counted</source>
        <translation>Qué no se incluye</translation>
    </message>
    <message>
        <source>What it becomes</source>
        <translation>Cómo queda</translation>
    </message>
    <message>
        <source>What it changes</source>
        <translation>Qué cambia</translation>
    </message>
    <message>
        <source>What it is, for the budget</source>
        <translation>Qué es, para el presupuesto</translation>
    </message>
    <message>
        <source>What it is, for the certificate</source>
        <translation>Qué es, para el certificado</translation>
    </message>
    <message>
        <source>What makes up the uncertainty of %1. Standard uncertainties add as squares; worst cases add as they are.</source>
        <translation>Qué compone la incertidumbre de %1. Las incertidumbres estándar se suman en cuadratura; los peores casos, directamente.</translation>
    </message>
    <message>
        <source>What makes up the uncertainty of %1. The bars add as squares, so the longest counts most.</source>
        <translation>Qué compone la incertidumbre de %1. Las barras se suman en cuadratura, así que la más larga es la que más pesa.</translation>
    </message>
    <message>
        <source>What must be &amp;mended</source>
        <translation>&amp;Qué debe corregirse</translation>
    </message>
    <message>
        <source>What must be mended</source>
        <translation>Qué debe corregirse</translation>
    </message>
    <message>
        <source>What the certificate will lack</source>
        <translation>Qué le faltará al certificado</translation>
    </message>
    <message>
        <source>What the certificate would lack</source>
        <translation>Qué le faltaría al certificado</translation>
    </message>
    <message>
        <source>What the meter shows, with its unit. Several connections give repeats.</source>
        <translation>Lo que indica el medidor, con su unidad. Varias conexiones dan repeticiones.</translation>
    </message>
    <message>
        <source>What the meter takes its reference for. Left out, it is the nearest of 1 mW, 10 mW and so on if that is within 5 %, and otherwise the certified value.</source>
        <translation>El valor que el medidor atribuye a su referencia. Si se omite, es el más cercano entre 1 mW, 10 mW, etc., si difiere a lo sumo un 5 %; de lo contrario, el valor certificado.</translation>
    </message>
    <message>
        <source>What the row&apos;s figures are in</source>
        <translation>En qué se expresan los valores de la fila</translation>
    </message>
    <message>
        <source>What the table becomes</source>
        <translation>Cómo queda la tabla</translation>
    </message>
    <message>
        <source>What this draft still lacks</source>
        <translation>Lo que aún le falta a este borrador</translation>
    </message>
    <message>
        <source>What was read</source>
        <translation>Qué se leyó</translation>
    </message>
    <message>
        <source>What was read at %1 is at none of the job&apos;s frequencies.</source>
        <translation>Lo leído a %1 no corresponde a ninguna frecuencia del trabajo.</translation>
    </message>
    <message>
        <source>What was submitted</source>
        <translation>Lo que se envió</translation>
    </message>
    <message>
        <source>What would help most</source>
        <translation>Qué ayudaría más</translation>
    </message>
    <message>
        <source>What you entered here has not been kept yet.</source>
        <translation>Lo que ingresó aquí todavía no se guardó.</translation>
    </message>
    <message>
        <source>What you have of: %1</source>
        <translation>Qué datos tiene de: %1</translation>
    </message>
    <message>
        <source>Whatever else every certificate is to say</source>
        <translation>Todo lo demás que deba decir cada certificado</translation>
    </message>
    <message>
        <source>Whatever the degrees of freedom.</source>
        <translation>Cualesquiera sean los grados de libertad.</translation>
    </message>
    <message>
        <source>Where</source>
        <translation>Dónde</translation>
    </message>
    <message>
        <source>Where %1 goes</source>
        <translation>Adónde va %1</translation>
    </message>
    <message>
        <source>Where U has two figures, the interval reaches that far above and below the value.</source>
        <translation>Donde U tiene dos valores, estos indican cuánto se extiende el intervalo por encima y por debajo del resultado.</translation>
    </message>
    <message>
        <source>Where a splitter levels the source, its match counts and the generator&apos;s does not.</source>
        <translation>Si un divisor nivela la fuente, se incluye su adaptación y no la del generador.</translation>
    </message>
    <message>
        <source>Where each reflection may lie, all to one scale. A maximum fills a disk, a magnitude alone is a ring, and magnitude and phase make a spot.</source>
        <translation>Dónde puede estar cada reflexión, todas a la misma escala. Un máximo llena un disco, un módulo solo es un anillo, y módulo y fase dan un punto.</translation>
    </message>
    <message>
        <source>Where first-order propagation fails</source>
        <translation>Dónde falla la propagación de primer orden</translation>
    </message>
    <message>
        <source>Where the Monte Carlo interval is reported, U is the longer side of that interval.</source>
        <translation>Cuando se informa el intervalo de Monte Carlo, U es el lado más largo de ese intervalo.</translation>
    </message>
    <message>
        <source>Whether it is a result</source>
        <translation>Si es un resultado</translation>
    </message>
    <message>
        <source>Whether this version of the program gets the same results from the record&apos;s own data.</source>
        <translation>Si esta versión del programa obtiene los mismos resultados con los datos del propio registro.</translation>
    </message>
    <message>
        <source>Which are in the meter for this unit&apos;s readings?</source>
        <translation>¿Cuáles tiene el medidor para las lecturas de esta unidad?</translation>
    </message>
    <message>
        <source>Which column goes where</source>
        <translation>Adónde va cada columna</translation>
    </message>
    <message>
        <source>Which of the two goes into the budget.</source>
        <translation>Cuál de los dos entra en el presupuesto.</translation>
    </message>
    <message>
        <source>Which port of the file is which</source>
        <translation>Qué es cada puerto del archivo</translation>
    </message>
    <message>
        <source>Which were in the meter when these readings were taken?</source>
        <translation>¿Cuáles tenía el medidor cuando se tomaron estas lecturas?</translation>
    </message>
    <message>
        <source>Who accredits the lab, to which standard, and under which number</source>
        <translation>Quién acredita al laboratorio, según qué norma y con qué número</translation>
    </message>
    <message>
        <source>Whole: S22 − S21·S32/S31</source>
        <translation>Completa: S22 − S21·S32/S31</translation>
    </message>
    <message>
        <source>Whose</source>
        <translation>De quién</translation>
    </message>
    <message>
        <source>Whose reflection this is, in a file of several ports.</source>
        <translation>De qué puerto es esta reflexión, en un archivo de varios puertos.</translation>
    </message>
    <message>
        <source>Why it is not in the budget</source>
        <translation>Por qué no está en el presupuesto</translation>
    </message>
    <message>
        <source>With
the phases</source>
        <translation>Con
las fases</translation>
    </message>
    <message>
        <source>With a guard band, a result within U of a limit passes or fails only conditionally (ILAC G8).</source>
        <translation>Con banda de guarda, un resultado a menos de U de un límite cumple o no cumple solo condicionalmente (ILAC G8).</translation>
    </message>
    <message>
        <source>With its expanded uncertainty.</source>
        <translation>Con su incertidumbre expandida.</translation>
    </message>
    <message>
        <source>With no rows here, the frequencies are those of the sweeps.</source>
        <translation>Si aquí no hay filas, las frecuencias son las de los barridos.</translation>
    </message>
    <message>
        <source>With product terms</source>
        <translation>Con términos de producto</translation>
    </message>
    <message>
        <source>With the 95 % ellipses.</source>
        <translation>Con las elipses del 95 %.</translation>
    </message>
    <message>
        <source>With the change</source>
        <translation>Con el cambio</translation>
    </message>
    <message>
        <source>With the device in place.</source>
        <translation>Con el dispositivo insertado.</translation>
    </message>
    <message>
        <source>With the meter&apos;s cal factor at 100 %. Equally many repeats are paired in their order.</source>
        <translation>Con el factor de calibración del medidor en 100 %. Si hay igual número de repeticiones, se emparejan en su orden.</translation>
    </message>
    <message>
        <source>With the new certificate</source>
        <translation>Con el certificado nuevo</translation>
    </message>
    <message>
        <source>With the optional readings</source>
        <translation>Con las lecturas opcionales</translation>
    </message>
    <message>
        <source>With the other inputs as they are, its uncertainty adds nothing to u. Monte Carlo and the worst case include it.</source>
        <translation>Con las demás entradas como están, su incertidumbre no aporta nada a u. Monte Carlo y el peor caso sí la incluyen.</translation>
    </message>
    <message>
        <source>With twice its standard uncertainty.</source>
        <translation>Con el doble de su incertidumbre estándar.</translation>
    </message>
    <message>
        <source>Withd&amp;raw it</source>
        <translation>&amp;Retirarlo</translation>
    </message>
    <message>
        <source>Withdrawn by %1: %2</source>
        <translation>Retirado por %1: %2</translation>
    </message>
    <message>
        <source>Without
the phases</source>
        <translation>Sin
las fases</translation>
    </message>
    <message>
        <source>Without the device, or with it at zero.</source>
        <translation>Sin el dispositivo, o con él en la posición cero.</translation>
    </message>
    <message>
        <source>Worked &amp;examples</source>
        <translation>&amp;Ejemplos resueltos</translation>
    </message>
    <message>
        <source>Worked examples</source>
        <translation>Ejemplos resueltos</translation>
    </message>
    <message>
        <source>Working out the records anew…</source>
        <translation>Recalculando los registros…</translation>
    </message>
    <message>
        <source>Working out the submitted job…</source>
        <translation>Calculando el trabajo enviado…</translation>
    </message>
    <message>
        <source>Works out, with its newest certificate, every issued result that relied on an earlier one.</source>
        <translation>Recalcula, con su certificado más reciente, todos los resultados emitidos que se basaron en uno anterior.</translation>
    </message>
    <message>
        <source>Worksheet</source>
        <translation>Hoja de trabajo</translation>
    </message>
    <message>
        <source>Worksheet %1</source>
        <translation>Hoja de trabajo %1</translation>
    </message>
    <message>
        <source>Worksheet %1 can&apos;t be replaced: %2.</source>
        <translation>No se puede reemplazar la hoja de trabajo %1: %2.</translation>
    </message>
    <message>
        <source>Worksheet %1 is no longer valid. Worksheet %2, of %3, has taken its place. The reason given: %4</source>
        <translation>La hoja de trabajo %1 ya no es válida. La reemplaza la hoja de trabajo %2, del %3. Motivo indicado: %4</translation>
    </message>
    <message>
        <source>Worksheet %1 is of another item or measurement: %2. It would stop being valid. Check the number under &quot;Replaces worksheet&quot;.</source>
        <translation>La hoja de trabajo %1 es de otro ítem u otra medición: %2. Dejaría de ser válida. Verifique el número en «Reemplaza la hoja de trabajo».</translation>
    </message>
    <message>
        <source>Worksheet %1 was issued later, and is not in it.</source>
        <translation>La hoja de trabajo %1 se emitió después, y no está en ella.</translation>
    </message>
    <message>
        <source>Worksheet %1, of %2, is of the same item. If this one corrects it, give its number under &quot;Replaces worksheet&quot;.</source>
        <translation>La hoja de trabajo %1, del %2, es del mismo ítem. Si esta la corrige, indique su número en «Reemplaza la hoja de trabajo».</translation>
    </message>
    <message>
        <source>Worksheet, certificate and DCC get the next number, and are stored for good. After that they can only be replaced by a new issue.</source>
        <translation>La hoja de trabajo, el certificado y el DCC reciben el número siguiente y se guardan definitivamente. Después solo pueden reemplazarse con una nueva emisión.</translation>
    </message>
    <message>
        <source>Worksheets %1 to %2 were issued later, and are not in it.</source>
        <translation>Las hojas de trabajo %1 a %2 se emitieron después, y no están en ella.</translation>
    </message>
    <message>
        <source>Worst case</source>
        <translation>Peor caso</translation>
    </message>
    <message>
        <source>Worst case and RSS</source>
        <translation>Peor caso y suma cuadrática</translation>
    </message>
    <message>
        <source>Worst mismatch</source>
        <translation>Peor desadaptación</translation>
    </message>
    <message>
        <source>Write dates as year-month-day, such as 2027-03-31.</source>
        <translation>Escriba las fechas como año-mes-día, por ejemplo 2027-03-31.</translation>
    </message>
    <message>
        <source>Written to %1</source>
        <translation>Guardado en %1</translation>
    </message>
    <message>
        <source>XML with a DOCTYPE or entities of its own is not read; take them out</source>
        <translation>no se lee XML con un DOCTYPE o con entidades propias; quítelos</translation>
    </message>
    <message>
        <source>YYYY-MM-DD</source>
        <translation>AAAA-MM-DD</translation>
    </message>
    <message>
        <source>Yearly calibration</source>
        <translation>Calibración anual</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>Sí</translation>
    </message>
    <message>
        <source>You have</source>
        <translation>Usted tiene</translation>
    </message>
    <message>
        <source>You submitted this job, so someone else must approve it. With a remark, you can withdraw it.</source>
        <translation>Usted envió este trabajo, por lo que debe aprobarlo otra persona. Con una observación, puede retirarlo.</translation>
    </message>
    <message>
        <source>You type in</source>
        <translation>Se escribe en</translation>
    </message>
    <message>
        <source>You type numbers in</source>
        <translation>Los números se escriben en</translation>
    </message>
    <message>
        <source>Your &amp;name</source>
        <translation>Su &amp;nombre</translation>
    </message>
    <message>
        <source>Your benches</source>
        <translation>Sus bancos</translation>
    </message>
    <message>
        <source>Your name</source>
        <translation>Su nombre</translation>
    </message>
    <message>
        <source>Your own equation</source>
        <translation>Ecuación propia</translation>
    </message>
    <message>
        <source>Z and Y parameters are converted up to the limit of %1 ports; export S-parameters</source>
        <translation>los parámetros Z e Y se convierten hasta el límite de %1 puertos; exporte parámetros S</translation>
    </message>
    <message>
        <source>Z0 mismatch loss</source>
        <translation>Pérdida por desadaptación respecto de Z0</translation>
    </message>
    <message>
        <source>Zero</source>
        <translation>Cero</translation>
    </message>
    <message>
        <source>Zero carryover</source>
        <translation>Arrastre de cero</translation>
    </message>
    <message>
        <source>Zero carryover, with the sensor under test</source>
        <translation>Arrastre de cero, con el sensor bajo prueba</translation>
    </message>
    <message>
        <source>Zero carryover, with the standard</source>
        <translation>Arrastre de cero, con el patrón</translation>
    </message>
    <message>
        <source>Zero drift, usually stated for one hour.</source>
        <translation>La deriva del cero, que suele indicarse para una hora.</translation>
    </message>
    <message>
        <source>Zero set</source>
        <translation>Ajuste de cero</translation>
    </message>
    <message>
        <source>Zero set in the data sheet&apos;s table of zero and noise.</source>
        <translation>El ajuste de cero («zero set») de la tabla de cero y ruido de la hoja de datos.</translation>
    </message>
    <message>
        <source>Zero setting of a step attenuator</source>
        <translation>Posición cero de un atenuador por pasos</translation>
    </message>
    <message>
        <source>Zero, noise and drift</source>
        <translation>Cero, ruido y deriva</translation>
    </message>
    <message>
        <source>Zero, to be subtracted</source>
        <translation>Cero, que se resta</translation>
    </message>
    <message>
        <source>[Number of Frequencies] says %1, but the file has %2</source>
        <translation>[Number of Frequencies] dice %1, pero el archivo tiene %2</translation>
    </message>
    <message>
        <source>[Reference] needs one resistance a port, after [Number of Ports]</source>
        <translation>[Reference] necesita una resistencia por puerto, y debe ir después de [Number of Ports]</translation>
    </message>
    <message>
        <source>a DCC can&apos;t hold a coverage factor below 1; choose a larger coverage probability</source>
        <translation>un DCC no admite un factor de cobertura menor que 1; elija una probabilidad de cobertura mayor</translation>
    </message>
    <message>
        <source>a Touchstone file needs a complex result with its frequencies</source>
        <translation>un archivo Touchstone necesita un resultado complejo con sus frecuencias</translation>
    </message>
    <message>
        <source>a VSWR is 1 or more</source>
        <translation>una ROE es 1 o más</translation>
    </message>
    <message>
        <source>a calibration holds only at its frequency, so the job needs one</source>
        <translation>una calibración solo vale a su frecuencia, por lo que el trabajo necesita una frecuencia</translation>
    </message>
    <message>
        <source>a closing ) is expected here</source>
        <translation>aquí se espera un ) de cierre</translation>
    </message>
    <message>
        <source>a column is given by its number, such as 3, or 2.3 for one of table 2, and then what it is, such as &quot;cal factor (%)&quot;</source>
        <translation>una columna se indica con su número, como 3, o 2.3 para una de la tabla 2, y luego con lo que es, como &quot;cal factor (%)&quot;</translation>
    </message>
    <message>
        <source>a comma can&apos;t stand here; write decimals with a point, as in 0.5</source>
        <translation>aquí no puede ir una coma; escriba los decimales con punto, como en 0.5</translation>
    </message>
    <message>
        <source>a comma is expected here, as in atan2(y, x)</source>
        <translation>aquí se espera una coma, como en atan2(y, x)</translation>
    </message>
    <message>
        <source>a complex quantity needs 2 degrees of freedom or more</source>
        <translation>una magnitud compleja necesita 2 grados de libertad o más</translation>
    </message>
    <message>
        <source>a correction lies between −100 and 300, in % or dB</source>
        <translation>una corrección está entre −100 y 300, en % o dB</translation>
    </message>
    <message>
        <source>a correlation is two names and r, such as [&quot;V&quot;, &quot;I&quot;, −0.36]</source>
        <translation>una correlación son dos nombres y r, como [&quot;V&quot;, &quot;I&quot;, −0.36]</translation>
    </message>
    <message>
        <source>a correlation lies between −1 and 1</source>
        <translation>una correlación está entre −1 y 1</translation>
    </message>
    <message>
        <source>a coverage factor is above 0, and usually 2</source>
        <translation>un factor de cobertura es mayor que 0, y suele ser 2</translation>
    </message>
    <message>
        <source>a digital certificate can&apos;t be issued without its date of measurement</source>
        <translation>no se puede emitir un certificado digital sin su fecha de medición</translation>
    </message>
    <message>
        <source>a drift is within ±10 %; if this is a percentage, write % after it</source>
        <translation>una deriva está dentro de ±10 %; si es un porcentaje, escriba % a continuación</translation>
    </message>
    <message>
        <source>a file is needed</source>
        <translation>se necesita un archivo</translation>
    </message>
    <message>
        <source>a frequency is needed, since %1 depends on it</source>
        <translation>se necesita una frecuencia, porque %1 depende de ella</translation>
    </message>
    <message>
        <source>a frequency must be between 0 and 10 THz</source>
        <translation>una frecuencia debe estar entre 0 y 10 THz</translation>
    </message>
    <message>
        <source>a job or profile file is one JSON object, in { }</source>
        <translation>un archivo de trabajo o de perfiles es un único objeto JSON, entre { }</translation>
    </message>
    <message>
        <source>a line holds one equation, so start a new line for the next</source>
        <translation>una línea contiene una sola ecuación; escriba la siguiente en otra línea</translation>
    </message>
    <message>
        <source>a line of %1 needs two numbers, with a comma between them</source>
        <translation>una línea de %1 necesita dos números, separados por una coma</translation>
    </message>
    <message>
        <source>a list in [ ] is needed here</source>
        <translation>aquí se necesita una lista entre [ ]</translation>
    </message>
    <message>
        <source>a list of at least two repeats is needed to show a scatter; give a single reading as a value</source>
        <translation>se necesita una lista de al menos dos repeticiones para obtener una dispersión; indique una lectura única como valor</translation>
    </message>
    <message>
        <source>a list of files in [ ] is needed here</source>
        <translation>aquí se necesita una lista de archivos entre [ ]</translation>
    </message>
    <message>
        <source>a magnitude can&apos;t be negative; if this is a return loss, write RL before it</source>
        <translation>un módulo no puede ser negativo; si es una pérdida de retorno, escriba delante RL</translation>
    </message>
    <message>
        <source>a magnitude is negative; should the option line say DB or RI?</source>
        <translation>un módulo es negativo; ¿debería decir DB o RI la línea de opciones?</translation>
    </message>
    <message>
        <source>a name and a reason are needed</source>
        <translation>se necesitan un nombre y un motivo</translation>
    </message>
    <message>
        <source>a name is a letter with more letters, digits or _ after it, and is not f, j, pi or a function</source>
        <translation>un nombre es una letra seguida de más letras, cifras o _, y no puede ser f, j, pi ni una función</translation>
    </message>
    <message>
        <source>a name, a number or ( is expected here</source>
        <translation>aquí se espera un nombre, un número o (</translation>
    </message>
    <message>
        <source>a note says &quot;%1&quot;, and a typical figure is neither a measured value nor a limit</source>
        <translation>una nota dice «%1», y un valor típico no es ni un valor medido ni un límite</translation>
    </message>
    <message>
        <source>a note says &quot;%1&quot;, but a cal factor is indicated over incident power, and its reciprocal is a correction</source>
        <translation>una nota dice «%1», pero un factor de calibración es la potencia indicada dividida por la incidente, y su recíproco es una corrección</translation>
    </message>
    <message>
        <source>a note says &quot;%1&quot;, but a reading is divided by a cal factor</source>
        <translation>una nota dice «%1», pero una lectura se divide por el factor de calibración</translation>
    </message>
    <message>
        <source>a note says &quot;%1&quot;, so its figures may be deviations; add the nominal value to each</source>
        <translation>una nota dice «%1», así que sus valores pueden ser desviaciones; sume a cada uno el valor nominal</translation>
    </message>
    <message>
        <source>a number or a quantity is needed here, such as &quot;%1&quot;</source>
        <translation>aquí se necesita un número o un valor con su unidad, como &quot;%1&quot;</translation>
    </message>
    <message>
        <source>a parameter is too large to be a measurement</source>
        <translation>un parámetro es demasiado grande para ser una medición</translation>
    </message>
    <message>
        <source>a part of a reflection lies between −1 and 1</source>
        <translation>cada parte de una reflexión está entre −1 y 1</translation>
    </message>
    <message>
        <source>a part of its heading is missing, or can&apos;t be placed over one column</source>
        <translation>falta una parte de su encabezado, o no se puede ubicar sobre una sola columna</translation>
    </message>
    <message>
        <source>a percentile lies between 1 and 100, such as 95</source>
        <translation>un percentil está entre 1 y 100, por ejemplo 95</translation>
    </message>
    <message>
        <source>a plain ratio</source>
        <translation>forma de razón simple</translation>
    </message>
    <message>
        <source>a power must be above 0 W; if this is a level, write dBm after it</source>
        <translation>una potencia debe ser mayor que 0 W; si es un nivel, escriba dBm a continuación</translation>
    </message>
    <message>
        <source>a probability lies between 0 and 1; if this is a percentage, write % after it</source>
        <translation>una probabilidad está entre 0 y 1; si es un porcentaje, escriba % a continuación</translation>
    </message>
    <message>
        <source>a product of units</source>
        <translation>un producto de unidades</translation>
    </message>
    <message>
        <source>a profile file has either &quot;profile&quot;, or &quot;profiles&quot; with a list of them</source>
        <translation>un archivo de perfiles tiene o bien &quot;profile&quot;, o bien &quot;profiles&quot; con una lista de ellos</translation>
    </message>
    <message>
        <source>a profile has no known kind</source>
        <translation>un perfil no es de ningún tipo conocido</translation>
    </message>
    <message>
        <source>a profile needs a name</source>
        <translation>un perfil necesita un nombre</translation>
    </message>
    <message>
        <source>a quotation mark is never closed</source>
        <translation>hay unas comillas que no se cierran</translation>
    </message>
    <message>
        <source>a range needs two points or more, and a single frequency one</source>
        <translation>un rango necesita dos puntos o más, y una frecuencia única, uno solo</translation>
    </message>
    <message>
        <source>a ratio must be above 0; if this is in decibels, write dB after it</source>
        <translation>un cociente debe ser mayor que 0; si está en decibeles, escriba dB a continuación</translation>
    </message>
    <message>
        <source>a reason for each stop</source>
        <translation>un motivo para cada bloqueo</translation>
    </message>
    <message>
        <source>a reflection is needed, but was not measured: %1 holds a transmission, S21</source>
        <translation>se necesita una reflexión, pero no se midió: %1 contiene una transmisión, S21</translation>
    </message>
    <message>
        <source>a reflection magnitude is at most 1; if this is a VSWR or a return loss, write VSWR or RL before it</source>
        <translation>el módulo de una reflexión es como máximo 1; si es una ROE o una pérdida de retorno, escriba delante ROE o RL</translation>
    </message>
    <message>
        <source>a row of noise data has five numbers, and this one has %1</source>
        <translation>una fila de datos de ruido tiene cinco números, y esta tiene %1</translation>
    </message>
    <message numerus="yes">
        <source>a row of this %n-port file needs %1 numbers, and the one that starts here has another count</source>
        <translation>
            <numerusform>una fila de este archivo de %n puerto necesita %1 números, y la que comienza aquí tiene otra cantidad</numerusform>
            <numerusform>una fila de este archivo de %n puertos necesita %1 números, y la que comienza aquí tiene otra cantidad</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>a row of this format has %n cell(s), and this one has %1</source>
        <translation>
            <numerusform>una fila de este formato tiene %n celda, y esta tiene %1</numerusform>
            <numerusform>una fila de este formato tiene %n celdas, y esta tiene %1</numerusform>
        </translation>
    </message>
    <message>
        <source>a row of this table looks like 4.000GZ 097.2%</source>
        <translation>una fila de esta tabla es como esta: 4.000GZ 097.2%</translation>
    </message>
    <message>
        <source>a seed has at most 15 digits</source>
        <translation>una semilla tiene 15 cifras como máximo</translation>
    </message>
    <message>
        <source>a sensitivity of 0 would leave the row out of the budget</source>
        <translation>una sensibilidad de 0 dejaría la fila fuera del presupuesto</translation>
    </message>
    <message>
        <source>a sweep has from 1 to 200,000 frequencies</source>
        <translation>un barrido tiene de 1 a 200 000 frecuencias</translation>
    </message>
    <message>
        <source>a symmetric 2 × 2 covariance matrix is needed here, with a list of the rows in each place</source>
        <translation>aquí se necesita una matriz de covarianza simétrica de 2 × 2, con una lista de las filas en cada elemento</translation>
    </message>
    <message>
        <source>a table is needed here</source>
        <translation>aquí se necesita una tabla</translation>
    </message>
    <message>
        <source>a table of bands can&apos;t be joined with one of points</source>
        <translation>una tabla de bandas no se puede unir con una de puntos</translation>
    </message>
    <message>
        <source>a tolerance in watts does not fit this result; give it in dB or %</source>
        <translation>una tolerancia en watts no corresponde a este resultado; indíquela en dB o %</translation>
    </message>
    <message>
        <source>a two-port file of version 2 needs [Two-Port Data Order], or S12 and S21 can&apos;t be told apart</source>
        <translation>un archivo de dos puertos de la versión 2 necesita [Two-Port Data Order]; sin eso no se distinguen S12 y S21</translation>
    </message>
    <message>
        <source>a value is needed, such as %1</source>
        <translation>se necesita un valor, como %1</translation>
    </message>
    <message>
        <source>a whole number above 0 must follow the keyword</source>
        <translation>después de la palabra clave debe ir un número entero mayor que 0</translation>
    </message>
    <message>
        <source>a workbook has no DTD</source>
        <translation>un libro no tiene DTD</translation>
    </message>
    <message>
        <source>absolute</source>
        <translation>absoluto</translation>
    </message>
    <message>
        <source>agrees</source>
        <translation>coincide</translation>
    </message>
    <message>
        <source>also above</source>
        <translation>también arriba</translation>
    </message>
    <message>
        <source>an equation is needed, such as P = V^2 / R</source>
        <translation>se necesita una ecuación, como P = V^2 / R</translation>
    </message>
    <message>
        <source>an expanded uncertainty needs its coverage factor k; the certificate states it</source>
        <translation>una incertidumbre expandida necesita su factor de cobertura k; figura en el certificado</translation>
    </message>
    <message>
        <source>an expanded uncertainty needs its coverage factor k; the certificate states it, and it is usually 2</source>
        <translation>una incertidumbre expandida necesita su factor de cobertura k; figura en el certificado y suele ser 2</translation>
    </message>
    <message>
        <source>an impedance is a number of ohms above 0</source>
        <translation>una impedancia es un número de ohms mayor que 0</translation>
    </message>
    <message>
        <source>an object has more keys than the limit of %1</source>
        <translation>un objeto supera el límite de %1 claves</translation>
    </message>
    <message>
        <source>an object in { } is needed here</source>
        <translation>aquí se necesita un objeto entre { }</translation>
    </message>
    <message>
        <source>an object in { } is needed here, with keys from: %1</source>
        <translation>aquí se necesita un objeto entre { }, con claves de entre estas: %1</translation>
    </message>
    <message>
        <source>an old .xls workbook or a PDF can&apos;t be read; save it as .xlsx or CSV, or paste its table</source>
        <translation>no se puede leer un libro .xls antiguo ni un PDF; guárdelo como .xlsx o CSV, o pegue su tabla</translation>
    </message>
    <message>
        <source>an uncertainty can&apos;t be negative</source>
        <translation>una incertidumbre no puede ser negativa</translation>
    </message>
    <message numerus="yes">
        <source>and %n more</source>
        <translation>
            <numerusform>y %n más</numerusform>
            <numerusform>y %n más</numerusform>
        </translation>
    </message>
    <message>
        <source>another column gives the attenuation&apos;s limit too; leave one of them unused</source>
        <translation>otra columna también da el límite de la atenuación; deje una de ellas sin usar</translation>
    </message>
    <message>
        <source>another column gives the same quantity, and they differ; leave one of them unused</source>
        <translation>otra columna da la misma magnitud, y difieren; deje una de ellas sin usar</translation>
    </message>
    <message>
        <source>another program has been holding the library %1 for 20 seconds; try again</source>
        <translation>otro programa tiene ocupada la biblioteca %1 desde hace 20 segundos; vuelva a intentarlo</translation>
    </message>
    <message>
        <source>another program, such as Excel, has this file open; close it there, and try again</source>
        <translation>otro programa, como Excel, tiene abierto este archivo; ciérrelo allí e inténtelo de nuevo</translation>
    </message>
    <message>
        <source>another table starts here; copy only the rows that belong in this one</source>
        <translation>aquí empieza otra tabla; copie solo las filas que corresponden a esta</translation>
    </message>
    <message>
        <source>as a multiplier of a reading</source>
        <translation>como multiplicador de una lectura</translation>
    </message>
    <message>
        <source>as a plain number</source>
        <translation>como número simple</translation>
    </message>
    <message>
        <source>as a share of the value</source>
        <translation>como fracción del valor</translation>
    </message>
    <message>
        <source>as for all</source>
        <translation>como en todas</translation>
    </message>
    <message>
        <source>as in the cells</source>
        <translation>como en las celdas</translation>
    </message>
    <message>
        <source>as read</source>
        <translation>tal como se leyó</translation>
    </message>
    <message>
        <source>as the cells show</source>
        <translation>según las celdas</translation>
    </message>
    <message>
        <source>at %1 next to nothing passes from the input to the monitor port; are the ports right?</source>
        <translation>a %1 casi nada pasa de la entrada al puerto del monitor; ¿son correctos los puertos?</translation>
    </message>
    <message>
        <source>at %1 the load and the open are too alike to solve for the error terms; each standard needs its own magnitude and phase</source>
        <translation>a %1 la carga y el abierto son demasiado parecidos para calcular los términos de error; cada patrón necesita su propio módulo y su propia fase</translation>
    </message>
    <message>
        <source>at %1 the open and the short are too alike to solve for the error terms; each standard needs its own magnitude and phase</source>
        <translation>a %1 el abierto y el corto son demasiado parecidos para calcular los términos de error; cada patrón necesita su propio módulo y su propia fase</translation>
    </message>
    <message>
        <source>at %1 the short and the load are too alike to solve for the error terms; each standard needs its own magnitude and phase</source>
        <translation>a %1 el corto y la carga son demasiado parecidos para calcular los términos de error; cada patrón necesita su propio módulo y su propia fase</translation>
    </message>
    <message>
        <source>at %1 the source match comes out as %2, and no source&apos;s is 1 or more; are the ports right?</source>
        <translation>a %1 la adaptación de fuente resulta %2, y la de ninguna fuente es 1 o más; ¿son correctos los puertos?</translation>
    </message>
    <message>
        <source>at %1 the sweeps of the load and the open are too alike to solve for the error terms; are they of the same standard?</source>
        <translation>a %1 los barridos de la carga y del abierto son demasiado parecidos para calcular los términos de error; ¿son del mismo patrón?</translation>
    </message>
    <message>
        <source>at %1 the sweeps of the open and the short are too alike to solve for the error terms; are they of the same standard?</source>
        <translation>a %1 los barridos del abierto y del corto son demasiado parecidos para calcular los términos de error; ¿son del mismo patrón?</translation>
    </message>
    <message>
        <source>at %1 the sweeps of the short and the load are too alike to solve for the error terms; are they of the same standard?</source>
        <translation>a %1 los barridos del corto y de la carga son demasiado parecidos para calcular los términos de error; ¿son del mismo patrón?</translation>
    </message>
    <message>
        <source>at character %1, %2</source>
        <translation>en el carácter %1: %2</translation>
    </message>
    <message>
        <source>at least one limit is needed</source>
        <translation>se necesita al menos un límite</translation>
    </message>
    <message>
        <source>at most</source>
        <translation>como máximo</translation>
    </message>
    <message>
        <source>atan2 takes two real numbers; the phase of a complex one is arg(…)</source>
        <translation>atan2 recibe dos números reales; la fase de uno complejo es arg(…)</translation>
    </message>
    <message>
        <source>bad entry</source>
        <translation>con error</translation>
    </message>
    <message>
        <source>both at most their limit, any phase</source>
        <translation>ninguna supera su límite, fase cualquiera</translation>
    </message>
    <message>
        <source>by point, below</source>
        <translation>por punto, más abajo</translation>
    </message>
    <message>
        <source>choose the profile and the figure that it comes from</source>
        <translation>elija el perfil y el dato del que proviene</translation>
    </message>
    <message>
        <source>column %1 as %2</source>
        <translation>columna %1 como %2</translation>
    </message>
    <message>
        <source>column %1 chosen as %2</source>
        <translation>columna %1 elegida como %2</translation>
    </message>
    <message>
        <source>column %1 has no figure in line %2, so nothing of it is taken there. Such rows: %3.</source>
        <translation>la columna %1 no tiene valor en la línea %2, así que allí no se toma nada de ella. Filas en ese caso: %3.</translation>
    </message>
    <message>
        <source>column %1 is a standard uncertainty by its heading, though a note says &quot;%2&quot;.</source>
        <translation>la columna %1 es una incertidumbre estándar según su encabezado, aunque una nota dice «%2».</translation>
    </message>
    <message>
        <source>column %1 is positive in dB, and is read as up to %2 %. If the lab means a loss, change the signs; if not, say what the column is.</source>
        <translation>la columna %1 es positiva en dB y se lee como hasta un %2 %. Si el laboratorio indica una pérdida, cambie los signos; si no, indique qué es la columna.</translation>
    </message>
    <message>
        <source>column %1 is read as it was chosen, though a note says &quot;%2&quot;.</source>
        <translation>la columna %1 se lee como se eligió, aunque una nota dice «%2».</translation>
    </message>
    <message>
        <source>column %1 is read by the note &quot;%2&quot;.</source>
        <translation>la columna %1 se lee según la nota «%2».</translation>
    </message>
    <message>
        <source>corrected by</source>
        <comment>still needed</comment>
        <translation>quién hizo la corrección</translation>
    </message>
    <message>
        <source>corrects by %1 dB</source>
        <translation>corrige en %1 dB</translation>
    </message>
    <message>
        <source>dB to add</source>
        <translation>dB a sumar</translation>
    </message>
    <message>
        <source>dB would be read as for a power, and not for a voltage or current; give it in %</source>
        <translation>los dB se interpretarían como de potencia, y no de tensión o corriente; indíquelo en %</translation>
    </message>
    <message>
        <source>degrees of freedom are 1 or more</source>
        <translation>los grados de libertad son 1 o más</translation>
    </message>
    <message>
        <source>degrees of freedom follow only from the k of a 95 % region, which is 2.45 or more</source>
        <translation>los grados de libertad solo se deducen del k de una región del 95 %, que es 2.45 o más</translation>
    </message>
    <message>
        <source>digits in brackets are usually a standard uncertainty, but could be an expanded one, and the file does not say</source>
        <translation>las cifras entre paréntesis suelen ser una incertidumbre estándar, pero podrían ser una expandida, y el archivo no lo dice</translation>
    </message>
    <message>
        <source>e.g. %1</source>
        <translation>p. ej. %1</translation>
    </message>
    <message>
        <source>e.g. P = V^2 / R</source>
        <translation>p. ej. P = V^2 / R</translation>
    </message>
    <message>
        <source>each item of a list needs &quot;at&quot;, or &quot;from&quot; and &quot;to&quot;; repeated readings go under &quot;repeats&quot;</source>
        <translation>cada elemento de una lista necesita &quot;at&quot;, o bien &quot;from&quot; y &quot;to&quot;; las lecturas repetidas van en &quot;repeats&quot;</translation>
    </message>
    <message>
        <source>exact</source>
        <translation>exacto</translation>
    </message>
    <message>
        <source>f is the frequency in Hz, and the job has none; add a frequency, or use another name</source>
        <translation>f es la frecuencia en Hz, y el trabajo no tiene ninguna; agregue una frecuencia o use otro nombre</translation>
    </message>
    <message>
        <source>frequency</source>
        <translation>frecuencia</translation>
    </message>
    <message>
        <source>from %1</source>
        <translation>de %1</translation>
    </message>
    <message>
        <source>further rows</source>
        <translation>filas adicionales</translation>
    </message>
    <message>
        <source>give either step or points, but not both</source>
        <translation>indique el paso (step) o los puntos (points), pero no ambos</translation>
    </message>
    <message>
        <source>give either this or &quot;%1&quot;, but not both</source>
        <translation>indique esto o «%1», pero no ambas cosas</translation>
    </message>
    <message>
        <source>give either u, or expanded and k, but not both</source>
        <translation>indique u, o bien expanded y k, pero no ambas cosas</translation>
    </message>
    <message>
        <source>give the uncertainty in one way: u; expanded and k; u_re and u_im; or u_magnitude and u_phase</source>
        <translation>indique la incertidumbre de una sola forma: u; expanded y k; u_re y u_im; o u_magnitude y u_phase</translation>
    </message>
    <message>
        <source>if &quot;%1&quot; is a return loss, write RL before it</source>
        <translation>si «%1» es una pérdida de retorno, escriba delante RL</translation>
    </message>
    <message>
        <source>imaginary part</source>
        <translation>parte imaginaria</translation>
    </message>
    <message>
        <source>in % of cases</source>
        <translation>en % de los casos</translation>
    </message>
    <message>
        <source>in % of the value</source>
        <translation>en % del valor</translation>
    </message>
    <message>
        <source>in % points</source>
        <translation>en puntos de %</translation>
    </message>
    <message>
        <source>in %1</source>
        <translation>en %1</translation>
    </message>
    <message>
        <source>in %1 of the value</source>
        <translation>en %1 del valor</translation>
    </message>
    <message>
        <source>in %1, to multiply a reading</source>
        <translation>en %1, para multiplicar una lectura</translation>
    </message>
    <message>
        <source>in dB to add to a reading</source>
        <translation>en dB, para sumar a una lectura</translation>
    </message>
    <message>
        <source>in degrees</source>
        <translation>en grados</translation>
    </message>
    <message>
        <source>in percentage points</source>
        <translation>en puntos porcentuales</translation>
    </message>
    <message>
        <source>in radians</source>
        <translation>en radianes</translation>
    </message>
    <message>
        <source>input, test and monitor must be three different ports</source>
        <translation>los puertos de entrada, de prueba y del monitor deben ser tres puertos distintos</translation>
    </message>
    <message>
        <source>it could be a cal factor or an efficiency, since a note says &quot;%1&quot;</source>
        <translation>podría ser un factor de calibración o una eficiencia, porque una nota dice «%1»</translation>
    </message>
    <message>
        <source>it could be in % of the value, or in percentage points</source>
        <translation>podría estar en % del valor o en puntos porcentuales</translation>
    </message>
    <message>
        <source>it could be relative or absolute, since a note says &quot;%1&quot;</source>
        <translation>podría ser relativa o absoluta, porque una nota dice «%1»</translation>
    </message>
    <message>
        <source>it has no value yet, and equations[%1] uses it</source>
        <translation>aún no tiene valor, y se usa en equations[%1]</translation>
    </message>
    <message>
        <source>it holds only filler, zeros or −200 dB, so it was not measured</source>
        <translation>solo contiene relleno, ceros o −200 dB, así que no se midió</translation>
    </message>
    <message>
        <source>it is a size, without a sign</source>
        <translation>es un valor absoluto, sin signo</translation>
    </message>
    <message>
        <source>it is an uncertainty, and the column on its left is not understood</source>
        <translation>es una incertidumbre, y la columna a su izquierda no se entiende</translation>
    </message>
    <message>
        <source>it is an uncertainty, and the column on its left is not used</source>
        <translation>es una incertidumbre, y la columna a su izquierda no se usa</translation>
    </message>
    <message>
        <source>it is an uncertainty, but no measured quantity stands on its left</source>
        <translation>es una incertidumbre, pero no hay ninguna magnitud medida a su izquierda</translation>
    </message>
    <message>
        <source>it is an uncertainty, but the table has no values that it could belong to; add their column on its left</source>
        <translation>es una incertidumbre, pero la tabla no tiene valores a los que pueda corresponder; agregue esa columna a su izquierda</translation>
    </message>
    <message>
        <source>it is empty</source>
        <translation>está vacío</translation>
    </message>
    <message>
        <source>it is given in two ways at once; keep only one of these: %1</source>
        <translation>se indicó de dos formas a la vez; conserve solo una de estas: %1</translation>
    </message>
    <message>
        <source>it is nested deeper than the limit of %1 levels</source>
        <translation>el anidamiento supera el límite de %1 niveles</translation>
    </message>
    <message>
        <source>it is too short</source>
        <translation>es demasiado corto</translation>
    </message>
    <message numerus="yes">
        <source>it lists %n frequency(s), and the VAR line says %1; export it with its frequency list</source>
        <translation>
            <numerusform>enumera %n frecuencia, y la línea VAR dice %1; expórtelo con su lista de frecuencias</numerusform>
            <numerusform>enumera %n frecuencias, y la línea VAR dice %1; expórtelo con su lista de frecuencias</numerusform>
        </translation>
    </message>
    <message>
        <source>it must be a whole number, 1 or more</source>
        <translation>debe ser un número entero, 1 o más</translation>
    </message>
    <message>
        <source>it must be above 0 and at most 2; if this is a percentage, write % after it</source>
        <translation>debe ser mayor que 0 y como máximo 2; si es un porcentaje, escriba % a continuación</translation>
    </message>
    <message>
        <source>it must be above 0, such as 10 dB</source>
        <translation>debe ser mayor que 0, por ejemplo 10 dB</translation>
    </message>
    <message>
        <source>it must be between 0 and 1</source>
        <translation>debe estar entre 0 y 1</translation>
    </message>
    <message>
        <source>it must be between 0 and 1000, without a sign</source>
        <translation>debe estar entre 0 y 1000, sin signo</translation>
    </message>
    <message>
        <source>it must be between 0 and 300 dB; a loss is a positive number</source>
        <translation>debe estar entre 0 y 300 dB; una pérdida es un número positivo</translation>
    </message>
    <message>
        <source>it must be within ±10⁶⁰</source>
        <translation>debe estar dentro de ±10⁶⁰</translation>
    </message>
    <message>
        <source>it must be within ±10⁹</source>
        <translation>debe estar dentro de ±10⁹</translation>
    </message>
    <message>
        <source>it must be within ±300 dB</source>
        <translation>debe estar dentro de ±300 dB</translation>
    </message>
    <message>
        <source>it names no technician</source>
        <translation>no indica ningún técnico</translation>
    </message>
    <message>
        <source>it says how well a quantity is known, but the table has no values of it (%1); add their column</source>
        <translation>indica cuán bien se conoce una magnitud, pero la tabla no tiene valores de ella (%1); agregue esa columna</translation>
    </message>
    <message>
        <source>it stands after a phase, but its size and its heading don&apos;t show that it is in degrees</source>
        <translation>está después de una fase, pero ni sus valores ni su encabezado muestran que esté en grados</translation>
    </message>
    <message>
        <source>it stands after a reflection, but by its unit it could belong to another column (%1)</source>
        <translation>está después de una reflexión, pero por su unidad podría corresponder a otra columna (%1)</translation>
    </message>
    <message>
        <source>it stands after another quantity than the one in the note &quot;%1&quot;</source>
        <translation>está después de una magnitud distinta de la de la nota «%1»</translation>
    </message>
    <message>
        <source>item under test</source>
        <comment>still needed</comment>
        <translation>el ítem bajo prueba</translation>
    </message>
    <message>
        <source>its %1 is missing</source>
        <translation>falta su elemento %1</translation>
    </message>
    <message>
        <source>its angles are all so small that they could be degrees or radians</source>
        <translation>todos sus ángulos son tan pequeños que podrían ser grados o radianes</translation>
    </message>
    <message>
        <source>its comments say that the data are not renormalised, so they refer to each port&apos;s own impedance and not to that of the option line; export them renormalised</source>
        <translation>sus comentarios dicen que los datos no están renormalizados, así que se refieren a la impedancia propia de cada puerto y no a la de la línea de opciones; expórtelos renormalizados</translation>
    </message>
    <message>
        <source>its comments say that these are mixed-mode parameters; export the single-ended ones</source>
        <translation>sus comentarios dicen que estos son parámetros de modo mixto; exporte los no balanceados (single-ended)</translation>
    </message>
    <message>
        <source>its coverage factor is in doubt, since a note says &quot;%1&quot;</source>
        <translation>su factor de cobertura es dudoso, porque una nota dice «%1»</translation>
    </message>
    <message>
        <source>its expanded U</source>
        <translation>su U expandida</translation>
    </message>
    <message>
        <source>its figures are far below the nominal %1 dB, so they may be deviations; add the nominal value to each</source>
        <translation>sus valores están muy por debajo del nominal de %1 dB, así que pueden ser desviaciones; sume a cada uno el valor nominal</translation>
    </message>
    <message>
        <source>its figures have both signs, as deviations from a nominal value would</source>
        <translation>sus valores tienen ambos signos, como los tendrían las desviaciones de un valor nominal</translation>
    </message>
    <message>
        <source>its heading names a correction, and not the quantity itself</source>
        <translation>su encabezado nombra una corrección, y no la magnitud misma</translation>
    </message>
    <message>
        <source>its heading names both %1 and %2</source>
        <translation>su encabezado nombra tanto %1 como %2</translation>
    </message>
    <message>
        <source>its heading names both an uncertainty and a limit</source>
        <translation>su encabezado nombra tanto una incertidumbre como un límite</translation>
    </message>
    <message>
        <source>its heading names more than one quantity</source>
        <translation>su encabezado nombra más de una magnitud</translation>
    </message>
    <message>
        <source>its heading names no parameter, and the text above it speaks of %1</source>
        <translation>su encabezado no nombra ningún parámetro, y el texto de arriba habla de %1</translation>
    </message>
    <message>
        <source>its heading names several units: %1</source>
        <translation>su encabezado nombra varias unidades: %1</translation>
    </message>
    <message>
        <source>its heading says &quot;standard&quot; or &quot;expanded&quot;, but names no uncertainty</source>
        <translation>su encabezado dice «estándar» o «expandida», pero no nombra ninguna incertidumbre</translation>
    </message>
    <message>
        <source>its heading says both &quot;absolute&quot; and &quot;relative&quot;</source>
        <translation>su encabezado dice a la vez «absoluta» y «relativa»</translation>
    </message>
    <message>
        <source>its heading says both &quot;standard&quot; and &quot;expanded&quot; or &quot;total&quot;</source>
        <translation>su encabezado dice a la vez «estándar» y «expandida» o «total»</translation>
    </message>
    <message>
        <source>its heading says both &quot;standard&quot; and k = %1</source>
        <translation>su encabezado dice a la vez «estándar» y k = %1</translation>
    </message>
    <message>
        <source>its heading says k = %1, but k = %2 was given</source>
        <translation>su encabezado dice k = %1, pero se indicó k = %2</translation>
    </message>
    <message>
        <source>its k = %1 is no coverage factor</source>
        <translation>su k = %1 no es un factor de cobertura</translation>
    </message>
    <message>
        <source>its limit</source>
        <translation>su límite</translation>
    </message>
    <message>
        <source>its magnitude is %1 at %2, and a reflection&apos;s is at most 1; is the file&apos;s format right?</source>
        <translation>su módulo es %1 a %2, y el de una reflexión es como máximo 1; ¿es correcto el formato del archivo?</translation>
    </message>
    <message>
        <source>its magnitude is %1, and a reflection&apos;s is at most 1</source>
        <translation>su módulo es %1, y el de una reflexión es como máximo 1</translation>
    </message>
    <message>
        <source>its rows are not all in one kind of unit; give each row its unit</source>
        <translation>sus filas no están todas en el mismo tipo de unidad; indique la unidad de cada fila</translation>
    </message>
    <message>
        <source>its standard u</source>
        <translation>su u estándar</translation>
    </message>
    <message>
        <source>its unit can&apos;t be told from its heading, its cells or their size</source>
        <translation>su unidad no se puede deducir de su encabezado, de sus celdas ni de sus valores</translation>
    </message>
    <message>
        <source>its unit changes from row to row; give all rows in one</source>
        <translation>su unidad cambia de una fila a otra; indique todas las filas en la misma</translation>
    </message>
    <message>
        <source>its unit is in doubt, since a note says &quot;%1&quot;</source>
        <translation>su unidad es dudosa, porque una nota dice «%1»</translation>
    </message>
    <message>
        <source>its value</source>
        <translation>su valor</translation>
    </message>
    <message>
        <source>its value times its sensitivity is −100 % or less</source>
        <translation>su valor por su sensibilidad da −100 % o menos</translation>
    </message>
    <message>
        <source>its ± could be a data sheet&apos;s limit, or an expanded uncertainty</source>
        <translation>su ± podría ser un límite de una hoja de datos o una incertidumbre expandida</translation>
    </message>
    <message>
        <source>k = %1 for %2 % coverage; effective degrees of freedom %3.</source>
        <translation>k = %1 para una cobertura del %2 %; grados de libertad efectivos: %3.</translation>
    </message>
    <message>
        <source>k = %1, as chosen, gives %2 % coverage; effective degrees of freedom %3.</source>
        <translation>El k elegido, %1, da una cobertura del %2 %; grados de libertad efectivos: %3.</translation>
    </message>
    <message>
        <source>k, where a row has none</source>
        <translation>k, si una fila no lo tiene</translation>
    </message>
    <message>
        <source>lab</source>
        <comment>still needed</comment>
        <translation>el laboratorio</translation>
    </message>
    <message>
        <source>labs apply a correction in either direction, so it could be the cal factor or its reciprocal</source>
        <translation>los laboratorios aplican una corrección en uno u otro sentido, así que podría ser el factor de calibración o su recíproco</translation>
    </message>
    <message>
        <source>less the zero, noise and drift values, a reading is not above 0 W; give those terms as limits, not as values</source>
        <translation>restados los valores de cero, ruido y deriva, una lectura no supera 0 W; indique esos términos como límites, no como valores</translation>
    </message>
    <message>
        <source>less the zero, noise and drift values, the reading is not above 0 W; give those terms as limits, not as values</source>
        <translation>restados los valores de cero, ruido y deriva, la lectura no supera 0 W; indique esos términos como límites, no como valores</translation>
    </message>
    <message>
        <source>levelled</source>
        <translation>nivelado</translation>
    </message>
    <message>
        <source>library %1.sqlite</source>
        <translation>biblioteca %1.sqlite</translation>
    </message>
    <message>
        <source>limits</source>
        <translation>límites</translation>
    </message>
    <message>
        <source>limits need a real result; add one, such as the magnitude abs(%1)</source>
        <translation>los límites requieren un resultado real; agregue uno, como el módulo abs(%1)</translation>
    </message>
    <message>
        <source>line %1</source>
        <translation>línea %1</translation>
    </message>
    <message>
        <source>line %1 (&quot;%2&quot;)</source>
        <translation>línea %1 («%2»)</translation>
    </message>
    <message>
        <source>ln is the natural logarithm, and decibels need log10.</source>
        <translation>ln es el logaritmo natural, y los decibeles requieren log10.</translation>
    </message>
    <message>
        <source>lower end</source>
        <translation>extremo inferior</translation>
    </message>
    <message>
        <source>magnitude</source>
        <translation>módulo</translation>
    </message>
    <message>
        <source>magnitude and phase</source>
        <translation>módulo y fase</translation>
    </message>
    <message>
        <source>maximum</source>
        <translation>máximo</translation>
    </message>
    <message numerus="yes">
        <source>mean of %n repeat(s)</source>
        <translation>
            <numerusform>media de %n repetición</numerusform>
            <numerusform>media de %n repeticiones</numerusform>
        </translation>
    </message>
    <message>
        <source>multiplied out, they have more product terms than the limit of a million</source>
        <translation>al desarrollarlas, superan el límite de un millón de términos de producto</translation>
    </message>
    <message>
        <source>multiplier</source>
        <translation>multiplicador</translation>
    </message>
    <message>
        <source>multiplier in %</source>
        <translation>multiplicador en %</translation>
    </message>
    <message>
        <source>no</source>
        <translation>no</translation>
    </message>
    <message>
        <source>no DATA line declares this block</source>
        <translation>ninguna línea DATA declara este bloque</translation>
    </message>
    <message>
        <source>no correction: a phase is unknown</source>
        <translation>sin corrección: se desconoce una fase</translation>
    </message>
    <message>
        <source>no equation gives %1</source>
        <translation>ninguna ecuación da %1</translation>
    </message>
    <message>
        <source>no heading names a measured cal factor, efficiency, reflection or attenuation, and typical values, nominal values and deviations are not used; mend the headings, or say what each column is</source>
        <translation>ningún encabezado nombra un valor medido de factor de calibración, eficiencia, reflexión o atenuación, y los valores típicos, los nominales y las desviaciones no se usan; corrija los encabezados, o indique qué es cada columna</translation>
    </message>
    <message>
        <source>no headings</source>
        <translation>sin encabezados</translation>
    </message>
    <message>
        <source>no kind of file holds this quantity; give its figures</source>
        <translation>ningún tipo de archivo contiene esta magnitud; indique sus valores</translation>
    </message>
    <message>
        <source>no quantities can be correlated in this way</source>
        <translation>no hay magnitudes que puedan estar correlacionadas de este modo</translation>
    </message>
    <message>
        <source>no sensor has such an offset</source>
        <translation>ningún sensor tiene un error de cero así</translation>
    </message>
    <message>
        <source>no sensor reads such a power</source>
        <translation>ningún sensor lee una potencia así</translation>
    </message>
    <message>
        <source>no unit</source>
        <translation>sin unidad</translation>
    </message>
    <message>
        <source>no. %1</source>
        <translation>n.º %1</translation>
    </message>
    <message>
        <source>none</source>
        <comment>no certificate</comment>
        <translation>ninguno</translation>
    </message>
    <message>
        <source>none</source>
        <comment>no figure</comment>
        <translation>ninguno</translation>
    </message>
    <message>
        <source>none</source>
        <comment>no standard uncertainty</comment>
        <translation>no definida</translation>
    </message>
    <message>
        <source>none</source>
        <comment>replaces no worksheet</comment>
        <translation>ninguna</translation>
    </message>
    <message>
        <source>none; calibration, of %1</source>
        <translation>ninguno; calibración del %1</translation>
    </message>
    <message>
        <source>normal</source>
        <comment>distribution</comment>
        <translation>normal</translation>
    </message>
    <message>
        <source>not given</source>
        <translation>sin indicar</translation>
    </message>
    <message>
        <source>not named</source>
        <translation>sin nombre</translation>
    </message>
    <message>
        <source>not stated</source>
        <translation>no se indica</translation>
    </message>
    <message>
        <source>nothing</source>
        <translation>nada</translation>
    </message>
    <message>
        <source>number, item, customer or certificate no.</source>
        <translation>número, ítem, cliente o n.º de certificado</translation>
    </message>
    <message>
        <source>one of + - * / ^ is expected here; a product needs its *, and units belong to the inputs</source>
        <translation>aquí se espera uno de los signos + - * / ^; un producto necesita su *, y las unidades van en las entradas</translation>
    </message>
    <message>
        <source>only an attenuation has a measured loss for a row to grow with</source>
        <translation>solo una atenuación tiene una pérdida medida con la que pueda crecer una fila</translation>
    </message>
    <message>
        <source>only an attenuation job has settings</source>
        <translation>solo un trabajo de atenuación tiene posiciones</translation>
    </message>
    <message>
        <source>only separate real inputs with a normal distribution can be correlated, and %1 is not one; give its uncertainty as u, or as U with k</source>
        <translation>solo se pueden correlacionar entradas reales distintas con distribución normal, y %1 no lo es; indique su incertidumbre como u, o como U con k</translation>
    </message>
    <message>
        <source>optional</source>
        <translation>opcional</translation>
    </message>
    <message>
        <source>overdue</source>
        <translation>vencido</translation>
    </message>
    <message>
        <source>pasted text</source>
        <translation>«texto pegado»</translation>
    </message>
    <message>
        <source>per</source>
        <translation>por cada</translation>
    </message>
    <message>
        <source>plain number</source>
        <translation>número simple</translation>
    </message>
    <message>
        <source>points in different units can&apos;t be interpolated; use one unit, or bands</source>
        <translation>no se puede interpolar entre puntos con unidades distintas; use una sola unidad, o bandas</translation>
    </message>
    <message>
        <source>port </source>
        <translation>puerto </translation>
    </message>
    <message>
        <source>profile, model, serial or certificate no.</source>
        <translation>perfil, modelo, n.º de serie o de certificado</translation>
    </message>
    <message>
        <source>profiles</source>
        <translation>perfiles</translation>
    </message>
    <message>
        <source>ratio</source>
        <translation>razón</translation>
    </message>
    <message>
        <source>reason for replacing it</source>
        <comment>still needed</comment>
        <translation>el motivo del reemplazo</translation>
    </message>
    <message>
        <source>rectangular</source>
        <comment>distribution</comment>
        <translation>rectangular</translation>
    </message>
    <message>
        <source>reflections</source>
        <translation>reflexiones</translation>
    </message>
    <message>
        <source>repeats give their own value and uncertainty; put any other uncertainty in an extra row</source>
        <translation>las repeticiones dan su propio valor y su incertidumbre; ponga cualquier otra incertidumbre en una fila adicional</translation>
    </message>
    <message>
        <source>reported</source>
        <translation>informado</translation>
    </message>
    <message>
        <source>reported; %1 trials</source>
        <translation>informado; %1 ensayos</translation>
    </message>
    <message>
        <source>retired</source>
        <translation>de baja</translation>
    </message>
    <message>
        <source>revision %1</source>
        <translation>revisión %1</translation>
    </message>
    <message>
        <source>revision %1 of &quot;%2&quot;</source>
        <translation>revisión %1 de «%2»</translation>
    </message>
    <message>
        <source>revision %1, edited</source>
        <translation>revisión %1, editada</translation>
    </message>
    <message>
        <source>rough phase</source>
        <translation>fase aproximada</translation>
    </message>
    <message>
        <source>row %1</source>
        <translation>fila %1</translation>
    </message>
    <message>
        <source>say what is known: {&quot;max&quot;: …} for a data-sheet limit, {&quot;magnitude&quot;: …} for a measured value, with &quot;phase&quot; if you have it</source>
        <translation>indique lo que se conoce: {&quot;max&quot;: …} para un límite de la hoja de datos, o {&quot;magnitude&quot;: …} para un valor medido, con &quot;phase&quot; si la tiene</translation>
    </message>
    <message>
        <source>second order</source>
        <translation>segundo orden</translation>
    </message>
    <message>
        <source>serial number %1</source>
        <translation>número de serie %1</translation>
    </message>
    <message>
        <source>share of value</source>
        <translation>fracción del valor</translation>
    </message>
    <message>
        <source>sharing adds %1, as a square</source>
        <translation>lo compartido suma %1, en cuadratura</translation>
    </message>
    <message>
        <source>sharing changes next to nothing</source>
        <translation>lo compartido casi no influye</translation>
    </message>
    <message>
        <source>sharing takes off %1, as a square</source>
        <translation>lo compartido resta %1, en cuadratura</translation>
    </message>
    <message>
        <source>sheet &quot;%1&quot;, line %2</source>
        <translation>hoja «%1», línea %2</translation>
    </message>
    <message>
        <source>some of its figures in dB are positive and some negative</source>
        <translation>algunos de sus valores en dB son positivos y otros negativos</translation>
    </message>
    <message>
        <source>someone other than its technician, %1, must approve it</source>
        <translation>debe aprobarlo alguien que no sea su técnico, %1</translation>
    </message>
    <message>
        <source>source</source>
        <translation>fuente</translation>
    </message>
    <message>
        <source>start with the name of the result and =, as in P = V^2 / R</source>
        <translation>comience con el nombre del resultado y =, como en P = V^2 / R</translation>
    </message>
    <message>
        <source>submission %1</source>
        <translation>envío %1</translation>
    </message>
    <message>
        <source>submission %1 is not as it was submitted</source>
        <translation>el envío %1 no está tal como se envió</translation>
    </message>
    <message>
        <source>t, ν = %1</source>
        <translation>t, ν = %1</translation>
    </message>
    <message>
        <source>table %1</source>
        <translation>tabla %1</translation>
    </message>
    <message>
        <source>table %1 has no column %2</source>
        <translation>la tabla %1 no tiene columna %2</translation>
    </message>
    <message>
        <source>table %1, under &quot;%2&quot;</source>
        <translation>tabla %1, bajo «%2»</translation>
    </message>
    <message>
        <source>technician</source>
        <comment>still needed</comment>
        <translation>el técnico</translation>
    </message>
    <message>
        <source>text in quotation marks is needed here</source>
        <translation>aquí se necesita un texto entre comillas</translation>
    </message>
    <message>
        <source>that is said of some rows only, so bring all its figures to the same terms</source>
        <translation>eso se dice solo de algunas filas, así que exprese todos sus valores de la misma forma</translation>
    </message>
    <message>
        <source>that makes %1 frequencies, and the limit is 200,000</source>
        <translation>resultan %1 frecuencias, y el límite es 200 000</translation>
    </message>
    <message>
        <source>that would overwrite a file from which the data were read; choose another name</source>
        <translation>eso sobrescribiría un archivo del que se leyeron los datos; elija otro nombre</translation>
    </message>
    <message>
        <source>that would overwrite a library, or a backup of one; choose another name</source>
        <translation>eso sobrescribiría una biblioteca, o una copia de seguridad de una; elija otro nombre</translation>
    </message>
    <message>
        <source>that would overwrite the job file; choose another name</source>
        <translation>eso sobrescribiría el archivo del trabajo; elija otro nombre</translation>
    </message>
    <message>
        <source>that would overwrite the library; choose another name</source>
        <translation>eso sobrescribiría la biblioteca; elija otro nombre</translation>
    </message>
    <message>
        <source>the .sdatx and .sdatb files of VNA Tools hold dependencies, and no covariances; export the data as .sdatcv</source>
        <translation>los archivos .sdatx y .sdatb de VNA Tools contienen dependencias, y no covarianzas; exporte los datos como .sdatcv</translation>
    </message>
    <message>
        <source>the JSON is nested deeper than the limit of %1 levels</source>
        <translation>el anidamiento del JSON supera el límite de %1 niveles</translation>
    </message>
    <message>
        <source>the R of the option line needs a resistance after it</source>
        <translation>la R de la línea de opciones debe ir seguida de una resistencia</translation>
    </message>
    <message>
        <source>the XML is damaged or cut short: %1</source>
        <translation>el XML está dañado o truncado: %1</translation>
    </message>
    <message>
        <source>the XML is past the limit of 64 levels or two million elements</source>
        <translation>el XML supera el límite de 64 niveles o dos millones de elementos</translation>
    </message>
    <message>
        <source>the analyser model needs the analyser&apos;s terms</source>
        <translation>el modelo del analizador necesita los términos del analizador</translation>
    </message>
    <message>
        <source>the band must end above where it starts</source>
        <translation>la banda debe terminar por encima de donde comienza</translation>
    </message>
    <message>
        <source>the bands overlap from %1 to %2</source>
        <translation>las bandas se superponen de %1 a %2</translation>
    </message>
    <message>
        <source>the bench &quot;%1&quot; is not as it was saved</source>
        <translation>el banco «%1» no está tal como se guardó</translation>
    </message>
    <message numerus="yes">
        <source>the block has %n line(s), and the VAR line says %1</source>
        <translation>
            <numerusform>el bloque tiene %n línea, y la línea VAR dice %1</numerusform>
            <numerusform>el bloque tiene %n líneas, y la línea VAR dice %1</numerusform>
        </translation>
    </message>
    <message>
        <source>the certificate has no table with a quantity that is named as the frequency</source>
        <translation>el certificado no tiene ninguna tabla con una magnitud identificada como la frecuencia</translation>
    </message>
    <message>
        <source>the coverage factor k of its uncertainties is needed; the certificate&apos;s text states it, and it is usually 2</source>
        <translation>se necesita el factor de cobertura k de sus incertidumbres; figura en el texto del certificado y suele ser 2</translation>
    </message>
    <message>
        <source>the data of &quot;%1&quot; are not as they were saved</source>
        <translation>los datos de «%1» no están tal como se guardaron</translation>
    </message>
    <message>
        <source>the date of measurement as YYYY-MM-DD</source>
        <translation>la fecha de medición como AAAA-MM-DD</translation>
    </message>
    <message>
        <source>the date of receipt as YYYY-MM-DD</source>
        <translation>la fecha de recepción como AAAA-MM-DD</translation>
    </message>
    <message>
        <source>the disk is full, or no longer there</source>
        <translation>el disco está lleno, o ya no está disponible</translation>
    </message>
    <message>
        <source>the disk of the library %1 is full</source>
        <translation>el disco de la biblioteca %1 está lleno</translation>
    </message>
    <message>
        <source>the distribution of a limit is rectangular, triangular or u-shaped; for a normal one give u, or expanded and k</source>
        <translation>la distribución de un límite es rectangular, triangular o u-shaped (en U); para una normal indique u, o bien expanded y k</translation>
    </message>
    <message>
        <source>the equations are longer than the limit of 10,000 characters</source>
        <translation>las ecuaciones superan el límite de 10 000 caracteres</translation>
    </message>
    <message>
        <source>the factor k needs the expanded uncertainty that it belongs to</source>
        <translation>el factor k necesita la incertidumbre expandida a la que corresponde</translation>
    </message>
    <message>
        <source>the figures are used as they stand, and a note says &quot;%1&quot;.</source>
        <translation>los valores se usan tal como están, y una nota dice «%1».</translation>
    </message>
    <message>
        <source>the file %1 can&apos;t be renormalised to %2 Ω, since some of its parameters were not measured</source>
        <translation>el archivo %1 no se puede renormalizar a %2 Ω, porque algunos de sus parámetros no se midieron</translation>
    </message>
    <message>
        <source>the file %1 does not hold this quantity: %2</source>
        <translation>el archivo %1 no contiene esta magnitud: %2</translation>
    </message>
    <message>
        <source>the file %1 gives no uncertainty of S%2%3</source>
        <translation>el archivo %1 no indica la incertidumbre de S%2%3</translation>
    </message>
    <message numerus="yes">
        <source>the file %1 has %n port(s); say which one&apos;s reflection this is</source>
        <translation>
            <numerusform>el archivo %1 tiene %n puerto; indique de cuál es esta reflexión</numerusform>
            <numerusform>el archivo %1 tiene %n puertos; indique de cuál es esta reflexión</numerusform>
        </translation>
    </message>
    <message>
        <source>the file %1 has more ports than the limit of %2 for renormalising</source>
        <translation>el archivo %1 supera el límite de %2 puertos para renormalizar</translation>
    </message>
    <message>
        <source>the file %1 has no S-parameters at %2 Ω</source>
        <translation>el archivo %1 no tiene parámetros S para %2 Ω</translation>
    </message>
    <message numerus="yes">
        <source>the file %1 has only %n port(s)</source>
        <translation>
            <numerusform>el archivo %1 tiene solo %n puerto</numerusform>
            <numerusform>el archivo %1 tiene solo %n puertos</numerusform>
        </translation>
    </message>
    <message>
        <source>the file %1 has only zeros or −200 dB for S%2%2, so it was not measured</source>
        <translation>el archivo %1 solo tiene ceros o −200 dB para S%2%2, así que no se midió</translation>
    </message>
    <message>
        <source>the file %1 has only zeros or −200 dB for S11, so it was not measured</source>
        <translation>el archivo %1 solo tiene ceros o −200 dB para S11, así que no se midió</translation>
    </message>
    <message>
        <source>the file %1 is no R&amp;S uncertainty file, whose option line looks like: # GHz U</source>
        <translation>el archivo %1 no es un archivo de incertidumbres de R&amp;S, cuya línea de opciones es como esta: # GHz U</translation>
    </message>
    <message>
        <source>the file %1 is not a two-port file</source>
        <translation>el archivo %1 no es de dos puertos</translation>
    </message>
    <message>
        <source>the file %1 is of several ports; say which one&apos;s reflection this is</source>
        <translation>el archivo %1 es de varios puertos; indique de cuál es esta reflexión</translation>
    </message>
    <message>
        <source>the file %1 states no coverage factor for its uncertainties; import it as a certificate, and give k</source>
        <translation>el archivo %1 no indica el factor de cobertura de sus incertidumbres; impórtelo como certificado e indique k</translation>
    </message>
    <message>
        <source>the file can&apos;t be read: %1</source>
        <translation>el archivo no se puede leer: %1</translation>
    </message>
    <message>
        <source>the file has format version %1, and this program reads up to %2; a newer GammaBudget is needed</source>
        <translation>el archivo tiene la versión de formato %1, y este programa lee hasta la %2; se necesita un GammaBudget más reciente</translation>
    </message>
    <message>
        <source>the file has more notes than the limit of %1</source>
        <translation>el archivo supera el límite de %1 notas</translation>
    </message>
    <message>
        <source>the file has more ports than the limit of %1</source>
        <translation>el archivo supera el límite de %1 puertos</translation>
    </message>
    <message>
        <source>the file has more tables than the limit of %1</source>
        <translation>el archivo supera el límite de %1 tablas</translation>
    </message>
    <message>
        <source>the file has more values than the limit of %1</source>
        <translation>el archivo supera el límite de %1 valores</translation>
    </message>
    <message>
        <source>the file holds no data</source>
        <translation>el archivo no contiene datos</translation>
    </message>
    <message>
        <source>the file is cut short: %1 has no data</source>
        <translation>el archivo está truncado: %1 no tiene datos</translation>
    </message>
    <message>
        <source>the file is cut short: %1 is missing</source>
        <translation>el archivo está truncado: falta %1</translation>
    </message>
    <message>
        <source>the file is larger than the limit of 100 MB</source>
        <translation>el archivo supera el límite de 100 MB</translation>
    </message>
    <message>
        <source>the file is past the limit of 6,000,000 values</source>
        <translation>el archivo supera el límite de 6 000 000 de valores</translation>
    </message>
    <message numerus="yes">
        <source>the file needs one reference resistance, or one for each of its %n port(s)</source>
        <translation>
            <numerusform>el archivo, de %n puerto, necesita una sola resistencia de referencia</numerusform>
            <numerusform>el archivo necesita una resistencia de referencia, o una por cada uno de sus %n puertos</numerusform>
        </translation>
    </message>
    <message>
        <source>the files are needed</source>
        <translation>se necesitan los archivos</translation>
    </message>
    <message>
        <source>the format version is needed: &quot;gammabudget&quot;: 1</source>
        <translation>se necesita la versión del formato: &quot;gammabudget&quot;: 1</translation>
    </message>
    <message>
        <source>the full scale is needed, since %1 is in %FS</source>
        <translation>se necesita el fondo de escala, porque %1 está en %FS</translation>
    </message>
    <message>
        <source>the headings are missing, or none of them names the frequency; mend the headings, or say what each column is</source>
        <translation>faltan los encabezados, o ninguno nombra la frecuencia; corrija los encabezados, o indique qué es cada columna</translation>
    </message>
    <message>
        <source>the impedance of port %1 is not one real number; export the data at 50 Ω</source>
        <translation>la impedancia del puerto %1 no es un único número real; exporte los datos a 50 Ω</translation>
    </message>
    <message>
        <source>the job also says that the meter has applied no cal factor; clear one of the two</source>
        <translation>el trabajo también indica que el medidor no aplicó ningún factor de calibración; quite una de las dos indicaciones</translation>
    </message>
    <message>
        <source>the job has more points than the limit of 200,000</source>
        <translation>el trabajo supera el límite de 200 000 puntos</translation>
    </message>
    <message>
        <source>the job would have other frequencies than it was issued with</source>
        <translation>el trabajo tendría frecuencias distintas de aquellas con las que se emitió</translation>
    </message>
    <message>
        <source>the key &quot;%1&quot; stands twice in one object; keep one</source>
        <translation>la clave &quot;%1&quot; aparece dos veces en un objeto; conserve una</translation>
    </message>
    <message>
        <source>the keyword %1 is not known here</source>
        <translation>la palabra clave %1 no se conoce aquí</translation>
    </message>
    <message>
        <source>the kind is one of: generator, splitter, attenuator, sensor, meter, load, kit, vna</source>
        <translation>el tipo es uno de estos: generator, splitter, attenuator, sensor, meter, load, kit, vna</translation>
    </message>
    <message numerus="yes">
        <source>the length of this list is %1, and there are %n frequency(s)</source>
        <translation>
            <numerusform>la longitud de esta lista es %1, y hay %n frecuencia</numerusform>
            <numerusform>la longitud de esta lista es %1, y hay %n frecuencias</numerusform>
        </translation>
    </message>
    <message>
        <source>the library %1 has gone, or was replaced, since it was opened</source>
        <translation>la biblioteca %1 desapareció, o fue reemplazada, después de abrirla</translation>
    </message>
    <message>
        <source>the library %1 reports: %2</source>
        <translation>la biblioteca %1 informa: %2</translation>
    </message>
    <message>
        <source>the library %1, or its folder, is read-only</source>
        <translation>la biblioteca %1, o su carpeta, es de solo lectura</translation>
    </message>
    <message>
        <source>the library has no profile named &quot;%1&quot;</source>
        <translation>la biblioteca no tiene un perfil llamado «%1»</translation>
    </message>
    <message>
        <source>the library has this name for the kind %1; choose another name</source>
        <translation>la biblioteca ya usa este nombre para el tipo %1; elija otro nombre</translation>
    </message>
    <message>
        <source>the limits are on %1, which these inputs do not give</source>
        <translation>los límites se aplican a %1, que no se obtiene con estas entradas</translation>
    </message>
    <message>
        <source>the limits are on %1, which these inputs do not give at %2</source>
        <translation>los límites se aplican a %1, que no se obtiene con estas entradas en %2</translation>
    </message>
    <message>
        <source>the limits in column %1 are used, and the figures in brackets are not.</source>
        <translation>se usan los límites de la columna %1, y no los valores entre paréntesis.</translation>
    </message>
    <message>
        <source>the line &quot;Ports&quot; and then the ports&apos; numbers must follow SDATCV</source>
        <translation>después de SDATCV deben ir la línea &quot;Ports&quot; y luego los números de los puertos</translation>
    </message>
    <message>
        <source>the line is longer than the limit of %1 characters</source>
        <translation>la línea supera el límite de %1 caracteres</translation>
    </message>
    <message>
        <source>the list is empty</source>
        <translation>la lista está vacía</translation>
    </message>
    <message>
        <source>the list is longer than the limit of %1</source>
        <translation>la lista supera el límite de %1 elementos</translation>
    </message>
    <message>
        <source>the list of frequencies is empty</source>
        <translation>la lista de frecuencias está vacía</translation>
    </message>
    <message>
        <source>the lower limit must be below the upper one</source>
        <translation>el límite inferior debe ser menor que el superior</translation>
    </message>
    <message>
        <source>the matrix format must be Full, Lower or Upper</source>
        <translation>el formato de la matriz debe ser Full, Lower o Upper</translation>
    </message>
    <message>
        <source>the meter has not applied the reference cal factor, so its value is needed</source>
        <translation>el medidor no aplicó el factor de calibración de referencia, por lo que se necesita su valor</translation>
    </message>
    <message>
        <source>the names of the columns are needed here, with Freq first</source>
        <translation>aquí se necesitan los nombres de las columnas, con Freq en primer lugar</translation>
    </message>
    <message>
        <source>the note &quot;%1&quot; amends the table, so its figures hold only if they have been changed to agree</source>
        <translation>la nota «%1» modifica la tabla, así que sus valores solo son válidos si ya se cambiaron de acuerdo con ella</translation>
    </message>
    <message>
        <source>the note &quot;%1&quot; is not imported. Give that figure as the sensor&apos;s reference cal factor, if the job needs one.</source>
        <translation>la nota «%1» no se importa. Indique ese valor como factor de calibración de referencia del sensor, si el trabajo lo necesita.</translation>
    </message>
    <message>
        <source>the number of ports can&apos;t be told; give the file its extension, such as .s2p</source>
        <translation>no se puede determinar el número de puertos; póngale al archivo su extensión, como .s2p</translation>
    </message>
    <message>
        <source>the number of trials lies between 100 and the limit of 10⁹</source>
        <translation>el número de ensayos debe estar entre 100 y el límite de 10⁹</translation>
    </message>
    <message>
        <source>the range must end above where it starts</source>
        <translation>el rango debe terminar por encima de donde empieza</translation>
    </message>
    <message>
        <source>the real and imaginary part of each S-parameter are needed</source>
        <translation>se necesitan las partes real e imaginaria de cada parámetro S</translation>
    </message>
    <message>
        <source>the real and imaginary part of each port&apos;s reference impedance are needed here</source>
        <translation>aquí se necesitan las partes real e imaginaria de la impedancia de referencia de cada puerto</translation>
    </message>
    <message>
        <source>the reference impedance must be real, and above 0; export the data at 50 Ω</source>
        <translation>la impedancia de referencia debe ser real y mayor que 0; exporte los datos a 50 Ω</translation>
    </message>
    <message>
        <source>the reference resistance must be a plausible number of ohms, above 0</source>
        <translation>la resistencia de referencia debe ser un número plausible de ohms, mayor que 0</translation>
    </message>
    <message>
        <source>the reflection is taken for %1, by the title &quot;%2&quot;.</source>
        <translation>la reflexión se toma como %1, según el título «%2».</translation>
    </message>
    <message>
        <source>the result is set to use the data-sheet limit, so that is needed</source>
        <translation>se eligió que el resultado use el límite de la hoja de datos, por lo que hay que indicarlo</translation>
    </message>
    <message numerus="yes">
        <source>the row has %1 cells under %n heading(s); is a decimal comma taken for a separator?</source>
        <translation>
            <numerusform>la fila tiene %1 celdas bajo %n encabezado; ¿se tomó una coma decimal como separador?</numerusform>
            <numerusform>la fila tiene %1 celdas bajo %n encabezados; ¿se tomó una coma decimal como separador?</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>the row has %1 of %n cell(s), and which are missing can&apos;t be seen; put - in the empty ones</source>
        <translation>
            <numerusform>la fila tiene %1 de %n celda, y no se ve cuáles faltan; ponga - en las vacías</numerusform>
            <numerusform>la fila tiene %1 de %n celdas, y no se ve cuáles faltan; ponga - en las vacías</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>the row has %n cell(s), which fits no table of a NIST report; give the columns headings</source>
        <translation>
            <numerusform>la fila tiene %n celda, lo que no corresponde a ninguna tabla de un informe del NIST; ponga encabezados a las columnas</numerusform>
            <numerusform>la fila tiene %n celdas, lo que no corresponde a ninguna tabla de un informe del NIST; ponga encabezados a las columnas</numerusform>
        </translation>
    </message>
    <message>
        <source>the row has bands, so its figures go into each band</source>
        <translation>la fila tiene bandas, por lo que sus valores van en cada banda</translation>
    </message>
    <message>
        <source>the row has more cells than the limit of %1</source>
        <translation>la fila supera el límite de %1 celdas</translation>
    </message>
    <message>
        <source>the row needs an uncertainty</source>
        <translation>la fila necesita una incertidumbre</translation>
    </message>
    <message>
        <source>the row needs an uncertainty, in % or dB</source>
        <translation>la fila necesita una incertidumbre, en % o dB</translation>
    </message>
    <message>
        <source>the row that starts here is cut short: it has %1 of its %2 numbers</source>
        <translation>la fila que comienza aquí está truncada: tiene %1 de sus %2 números</translation>
    </message>
    <message>
        <source>the setting %1</source>
        <translation>la posición %1</translation>
    </message>
    <message>
        <source>the step must be above 0</source>
        <translation>el paso debe ser mayor que 0</translation>
    </message>
    <message>
        <source>the sweeps are on different frequency grids: %1, but %2</source>
        <translation>los barridos tienen frecuencias distintas: %1, pero %2</translation>
    </message>
    <message>
        <source>the table %1 can&apos;t be read as it stands; press &quot;Review the table&quot; to see why</source>
        <translation>la tabla %1 no se puede leer tal como está; pulse «Revisar la tabla» para ver por qué</translation>
    </message>
    <message>
        <source>the table has figures both as found and as left, and they differ. Use this column to take those as found, or leave it unused to take those as left</source>
        <translation>la tabla tiene valores «como se recibió» y «como se entrega», y difieren. Use esta columna para tomar los de «como se recibió», o déjela sin usar para tomar los de «como se entrega»</translation>
    </message>
    <message>
        <source>the table has more frequencies than the limit of 200,000</source>
        <translation>la tabla supera el límite de 200 000 frecuencias</translation>
    </message>
    <message>
        <source>the table has more rows than the limit of 200,000</source>
        <translation>la tabla supera el límite de 200 000 filas</translation>
    </message>
    <message>
        <source>the table has no rows</source>
        <translation>la tabla no tiene filas</translation>
    </message>
    <message>
        <source>the table holds nothing that is needed here. Choose a file that holds one of these: %1</source>
        <translation>la tabla no contiene nada de lo que se necesita aquí. Elija un archivo que contenga uno de estos datos: %1</translation>
    </message>
    <message>
        <source>the table is past the limit of 20 million figures</source>
        <translation>la tabla supera el límite de 20 millones de valores</translation>
    </message>
    <message>
        <source>the table is past the limit of 200,000 frequencies or 6,000,000 cells</source>
        <translation>la tabla supera el límite de 200 000 frecuencias o 6 000 000 de celdas</translation>
    </message>
    <message>
        <source>the table is past the limit of 256 columns or 6,000,000 cells</source>
        <translation>la tabla supera el límite de 256 columnas o 6 000 000 de celdas</translation>
    </message>
    <message>
        <source>the title &quot;%1&quot; disagrees with its heading</source>
        <translation>el título «%1» no concuerda con su encabezado</translation>
    </message>
    <message>
        <source>the two-port data order must be 12_21 or 21_12</source>
        <translation>el orden de los datos de dos puertos debe ser 12_21 o 21_12</translation>
    </message>
    <message>
        <source>the uncertainty of %1 is too large to be worked out</source>
        <translation>la incertidumbre de %1 es demasiado grande para calcularla</translation>
    </message>
    <message>
        <source>the uncertainty of a phase lies between 0° and 360°</source>
        <translation>la incertidumbre de una fase está entre 0° y 360°</translation>
    </message>
    <message>
        <source>the value %1 is not plausible: %2</source>
        <translation>el valor %1 no es plausible: %2</translation>
    </message>
    <message>
        <source>the value must be a plain ratio, and its variances in the squares of its units</source>
        <translation>el valor debe ser una razón simple, y sus varianzas deben estar en los cuadrados de sus unidades</translation>
    </message>
    <message>
        <source>the verification standard needs its sweeps</source>
        <translation>el patrón de verificación necesita sus barridos</translation>
    </message>
    <message>
        <source>the word true or false is needed here, without quotation marks</source>
        <translation>aquí se necesita la palabra true o false, sin comillas</translation>
    </message>
    <message>
        <source>the workbook has more sheets than the limit of %1</source>
        <translation>el libro supera el límite de %1 hojas</translation>
    </message>
    <message>
        <source>the workbook is damaged: %1 can&apos;t be unpacked</source>
        <translation>el libro está dañado: no se puede descomprimir %1</translation>
    </message>
    <message>
        <source>the workbook is damaged: %1: %2</source>
        <translation>el libro está dañado: %1: %2</translation>
    </message>
    <message>
        <source>the workbook is damaged: it can&apos;t be unpacked</source>
        <translation>el libro está dañado: no se puede descomprimir</translation>
    </message>
    <message>
        <source>there are more files than the limit of %1</source>
        <translation>el número de archivos supera el límite de %1</translation>
    </message>
    <message>
        <source>there are more inputs than the limit of %1</source>
        <translation>se supera el límite de %1 entradas</translation>
    </message>
    <message>
        <source>there are no numbers in it</source>
        <translation>no contiene números</translation>
    </message>
    <message>
        <source>there are no readings at %1; is its unit right?</source>
        <translation>no hay lecturas a %1; ¿es correcta su unidad?</translation>
    </message>
    <message>
        <source>there are no rows of data under the headings</source>
        <translation>no hay filas de datos bajo los encabezados</translation>
    </message>
    <message>
        <source>there is no option line (such as # GHz S MA R 50) before the data, so units and format are unknown</source>
        <translation>no hay una línea de opciones (como # GHz S MA R 50) antes de los datos, así que se desconocen las unidades y el formato</translation>
    </message>
    <message>
        <source>there is no reading at %1, and readings are never interpolated</source>
        <translation>no hay una lectura a %1, y las lecturas nunca se interpolan</translation>
    </message>
    <message>
        <source>there is no submission %1</source>
        <translation>no existe el envío %1</translation>
    </message>
    <message>
        <source>there is no such day; the order is year-month-day, as in 2027-03-31</source>
        <translation>ese día no existe; el orden es año-mes-día, como en 2027-03-31</translation>
    </message>
    <message>
        <source>there is no such file</source>
        <translation>ese archivo no existe</translation>
    </message>
    <message>
        <source>there is no such library. If it is on a shared drive, check that the drive is connected</source>
        <translation>esa biblioteca no existe. Si está en una unidad compartida, verifique que la unidad esté conectada</translation>
    </message>
    <message>
        <source>there is no table %1; the file has %2</source>
        <translation>no hay tabla %1; el archivo tiene %2</translation>
    </message>
    <message>
        <source>there is no table here: no line holds a frequency and a number under headings</source>
        <translation>aquí no hay ninguna tabla: ninguna línea contiene una frecuencia y un número bajo encabezados</translation>
    </message>
    <message>
        <source>there is no worksheet %1</source>
        <translation>no existe la hoja de trabajo %1</translation>
    </message>
    <message>
        <source>there is no worksheet %1 to replace</source>
        <translation>no existe la hoja de trabajo %1 que se quiere reemplazar</translation>
    </message>
    <message>
        <source>these are mixed-mode parameters; export the single-ended ones</source>
        <translation>estos son parámetros de modo mixto; exporte los no balanceados (single-ended)</translation>
    </message>
    <message>
        <source>these are the rows of a one-port, but the file claims %1 ports</source>
        <translation>estas filas son de una red de un puerto, pero el archivo declara %1 puertos</translation>
    </message>
    <message>
        <source>these bands are of power, but no power reading goes with this input</source>
        <translation>estas bandas son de potencia, pero a esta entrada no le corresponde ninguna lectura de potencia</translation>
    </message>
    <message>
        <source>these data are swept over %1, and only a sweep over frequency alone can be used</source>
        <translation>estos datos son de un barrido en %1, y solo se puede usar un barrido únicamente en frecuencia</translation>
    </message>
    <message>
        <source>these parameters have no S-matrix</source>
        <translation>estos parámetros no tienen matriz S</translation>
    </message>
    <message>
        <source>these two have a correlation already</source>
        <translation>estas dos ya tienen una correlación</translation>
    </message>
    <message>
        <source>this CITIfile holds no S-parameters</source>
        <translation>este CITIfile no contiene parámetros S</translation>
    </message>
    <message>
        <source>this archive is not an xlsx workbook; save the table as .xlsx or CSV</source>
        <translation>este archivo comprimido no es un libro xlsx; guarde la tabla como .xlsx o CSV</translation>
    </message>
    <message>
        <source>this bracket closes none that was opened</source>
        <translation>este paréntesis no cierra ninguno que esté abierto</translation>
    </message>
    <message>
        <source>this database is not a GammaBudget library; it was left untouched</source>
        <translation>esta base de datos no es una biblioteca de GammaBudget; no se modificó</translation>
    </message>
    <message>
        <source>this distribution needs a limit</source>
        <translation>esta distribución necesita un límite</translation>
    </message>
    <message>
        <source>this divides by zero with the values that are given</source>
        <translation>esto divide por cero con los valores indicados</translation>
    </message>
    <message>
        <source>this file holds only uncertainties; drop the file of S-parameters first</source>
        <translation>este archivo solo contiene incertidumbres; arrastre primero el archivo de parámetros S</translation>
    </message>
    <message>
        <source>this file is damaged, or not a library (%1); it was left untouched, so restore a backup</source>
        <translation>este archivo está dañado, o no es una biblioteca (%1); no se modificó, así que restaure una copia de seguridad</translation>
    </message>
    <message>
        <source>this form has no one place for that file; drop it on the field that it belongs to</source>
        <translation>este formulario no tiene un lugar único para ese archivo; arrástrelo al campo al que corresponde</translation>
    </message>
    <message>
        <source>this form takes no such file; a table can be pasted into the field that it belongs to</source>
        <translation>este formulario no admite un archivo así; una tabla se puede pegar en el campo al que corresponde</translation>
    </message>
    <message>
        <source>this has no finite value with the values that are given; look for the root or logarithm of a number that is not above 0</source>
        <translation>esto no tiene un valor finito con los valores indicados; busque la raíz o el logaritmo de un número que no sea mayor que 0</translation>
    </message>
    <message>
        <source>this is a %1 file, which has no tables or columns to choose</source>
        <translation>este es un archivo %1, que no tiene tablas ni columnas para elegir</translation>
    </message>
    <message>
        <source>this is a file of S-parameters, and no table; drop it on the field that it belongs to</source>
        <translation>este es un archivo de parámetros S, y no una tabla; suéltelo en el campo al que corresponde</translation>
    </message>
    <message>
        <source>this is a folder, not a file</source>
        <translation>esto es una carpeta, no un archivo</translation>
    </message>
    <message>
        <source>this is a folder, not a library</source>
        <translation>esto es una carpeta, no una biblioteca</translation>
    </message>
    <message>
        <source>this is an attenuator&apos;s or another two-port&apos;s table, with a transmission S21. Import it into an attenuator, or choose a file that holds one of these: %1</source>
        <translation>esta tabla es de un atenuador u otro cuadripolo, con una transmisión S21. Impórtela en un atenuador, o elija un archivo que contenga uno de estos datos: %1</translation>
    </message>
    <message>
        <source>this is in watts, but no power reading goes with it; give it in % or dB</source>
        <translation>esto está en watts, pero no le corresponde ninguna lectura de potencia; indíquelo en % o dB</translation>
    </message>
    <message>
        <source>this is needed</source>
        <translation>este dato es necesario</translation>
    </message>
    <message>
        <source>this is needed for %1</source>
        <translation>este dato es necesario para %1</translation>
    </message>
    <message>
        <source>this is no DCC with results, in the namespace https://ptb.de/dcc</source>
        <translation>esto no es un DCC con resultados, en el espacio de nombres https://ptb.de/dcc</translation>
    </message>
    <message>
        <source>this is no plausible phase</source>
        <translation>no puede tratarse de una fase</translation>
    </message>
    <message>
        <source>this is not valid JSON: %1</source>
        <translation>esto no es JSON válido: %1</translation>
    </message>
    <message>
        <source>this is relative to the value, and the value is 0, so nothing would be counted; give the value its unit, or the uncertainty as a plain number</source>
        <translation>esto es relativo al valor, y el valor es 0, así que no se incluiría nada; indique el valor con su unidad, o la incertidumbre como número simple</translation>
    </message>
    <message>
        <source>this is taken at 0, where it has no slope, so no uncertainty follows; a reflection of unknown phase has the estimate 0</source>
        <translation>esto se evalúa en 0, donde no tiene derivada, así que no se obtiene una incertidumbre; una reflexión de fase desconocida tiene la estimación 0</translation>
    </message>
    <message>
        <source>this is the library itself, not a backup of it</source>
        <translation>esta es la propia biblioteca, no una copia de seguridad de ella</translation>
    </message>
    <message>
        <source>this key is not known here; did you mean &quot;%1&quot;?</source>
        <translation>esta clave no se conoce aquí; ¿quiso decir &quot;%1&quot;?</translation>
    </message>
    <message>
        <source>this key is not known here; the known ones are: %1</source>
        <translation>esta clave no se conoce aquí; las conocidas son: %1</translation>
    </message>
    <message>
        <source>this keyword can&apos;t follow the data</source>
        <translation>esta palabra clave no puede ir después de los datos</translation>
    </message>
    <message>
        <source>this lab requires a second person&apos;s approval, so submit the job</source>
        <translation>este laboratorio exige la aprobación de una segunda persona, así que envíe el trabajo a aprobación</translation>
    </message>
    <message>
        <source>this library has version %1, from a newer GammaBudget, and this one reads up to %2; it was left untouched</source>
        <translation>esta biblioteca tiene la versión %1, de un GammaBudget más reciente, y este lee hasta la %2; no se modificó</translation>
    </message>
    <message>
        <source>this line changes a column&apos;s scale; repeat the whole headings here</source>
        <translation>esta línea cambia la escala de una columna; repita aquí los encabezados completos</translation>
    </message>
    <message>
        <source>this line changes a unit, but it can&apos;t be seen for which column</source>
        <translation>esta línea cambia una unidad, pero no se ve de qué columna</translation>
    </message>
    <message>
        <source>this number can&apos;t be read</source>
        <translation>este número no se puede leer</translation>
    </message>
    <message>
        <source>this reflection was not measured: it is missing in %1, or is only filler</source>
        <translation>esta reflexión no se midió: falta en %1, o es solo relleno</translation>
    </message>
    <message>
        <source>this repeat is not in the unit of the first</source>
        <translation>esta repetición no está en la unidad de la primera</translation>
    </message>
    <message>
        <source>this repeat lies far from the others. It is counted, so check it for a slip or a poor connection.</source>
        <translation>esta repetición está lejos de las demás. Se incluye, así que verifique que no sea un error o una mala conexión.</translation>
    </message>
    <message>
        <source>this setting has &quot;%1&quot;, and the job has &quot;%2&quot; for all settings; give both in the same way, or only the settings&apos; own</source>
        <translation>esta posición tiene «%1», y el trabajo tiene «%2» para todas las posiciones; indique ambos de la misma forma, o solo los de cada posición</translation>
    </message>
    <message>
        <source>this table has other bands than the one before it</source>
        <translation>esta tabla tiene bandas distintas de las de la anterior</translation>
    </message>
    <message>
        <source>this table states its figures in another way than the one before it</source>
        <translation>esta tabla expresa sus valores de otra forma que la anterior</translation>
    </message>
    <message>
        <source>this term&apos;s value is a factor near 1; give its uncertainty as a limit, u or expanded</source>
        <translation>el valor de este término es un factor cercano a 1; indique su incertidumbre como límite, u o expandida</translation>
    </message>
    <message>
        <source>this text is not taken into account: %1. Check that it does not change what the figures mean.</source>
        <translation>este texto no se tiene en cuenta: %1. Verifique que no cambie el significado de los valores.</translation>
    </message>
    <message>
        <source>this tolerance is larger than the nominal value itself, so a limit would lie below zero or mean nothing; write dB or % after it</source>
        <translation>esta tolerancia supera el propio valor nominal, por lo que un límite sería negativo o no tendría sentido; agregue dB o % a continuación</translation>
    </message>
    <message>
        <source>this very job is waiting for approval already, as submission %1</source>
        <translation>este mismo trabajo ya espera aprobación, como envío %1</translation>
    </message>
    <message>
        <source>those of %1 contradict one another: no quantities can be correlated in this way. A pair that is not listed has r = 0</source>
        <translation>las de %1 se contradicen: no hay magnitudes que puedan estar correlacionadas de este modo. Un par que no figura tiene r = 0</translation>
    </message>
    <message>
        <source>through %1</source>
        <translation>a través de %1</translation>
    </message>
    <message>
        <source>to</source>
        <comment>the last date</comment>
        <translation>hasta</translation>
    </message>
    <message>
        <source>to fill in</source>
        <translation>sin datos</translation>
    </message>
    <message numerus="yes">
        <source>too few repeats: type A needs at least three sweeps, each after a new connection, and there are %n; or use the analyser model</source>
        <translation>
            <numerusform>faltan repeticiones: el tipo A necesita al menos tres barridos, cada uno tras una conexión nueva, y hay %n; o bien use el modelo del analizador</numerusform>
            <numerusform>faltan repeticiones: el tipo A necesita al menos tres barridos, cada uno tras una conexión nueva, y hay %n; o bien use el modelo del analizador</numerusform>
        </translation>
    </message>
    <message>
        <source>too small: it leaves out products of uncertain inputs, such as two reflections</source>
        <translation>demasiado pequeña: omite los productos de entradas inciertas, como dos reflexiones</translation>
    </message>
    <message>
        <source>traces to: %1</source>
        <translation>trazable a: %1</translation>
    </message>
    <message>
        <source>triangular</source>
        <comment>distribution</comment>
        <translation>triangular</translation>
    </message>
    <message>
        <source>two different inputs of the equations are needed here</source>
        <translation>aquí se necesitan dos entradas distintas de las ecuaciones</translation>
    </message>
    <message>
        <source>two different ports are needed: those on the analyser&apos;s ports 1 and 2</source>
        <translation>se necesitan dos puertos distintos: los conectados a los puertos 1 y 2 del analizador</translation>
    </message>
    <message>
        <source>two outputs would go to this one file; give each its own name</source>
        <translation>dos salidas irían a este mismo archivo; dé a cada una su propio nombre</translation>
    </message>
    <message>
        <source>two tables may be the figures as found and as left, and they differ (%1; %2); choose the table to use</source>
        <translation>dos tablas podrían ser los valores «como se recibió» y «como se entrega», y difieren (%1; %2); elija la tabla que se usará</translation>
    </message>
    <message>
        <source>type it as a plain number, in the same unit as %1</source>
        <translation>escríbalo como un número sin unidad, expresado en la unidad de %1</translation>
    </message>
    <message>
        <source>typed data</source>
        <translation>datos escritos a mano</translation>
    </message>
    <message>
        <source>typed in</source>
        <translation>ingresado a mano</translation>
    </message>
    <message>
        <source>u = %1 and %2, r = %3</source>
        <translation>u = %1 y %2, r = %3</translation>
    </message>
    <message>
        <source>u = %1 in each component. The phases stand at 45° until you have them.</source>
        <translation>u = %1 en cada componente. Las fases quedan en 45° hasta que las mida.</translation>
    </message>
    <message>
        <source>u of Re and Im</source>
        <translation>u de Re e Im</translation>
    </message>
    <message>
        <source>u of magnitude, phase</source>
        <translation>u de módulo y fase</translation>
    </message>
    <message>
        <source>u(phase)</source>
        <translation>u(fase)</translation>
    </message>
    <message>
        <source>unbounded</source>
        <translation>no acotado</translation>
    </message>
    <message>
        <source>unpacked, the workbook is larger than the limit of 100 MB</source>
        <translation>descomprimido, el libro supera el límite de 100 MB</translation>
    </message>
    <message>
        <source>upper end</source>
        <translation>extremo superior</translation>
    </message>
    <message>
        <source>us</source>
        <translation>propio</translation>
    </message>
    <message>
        <source>value</source>
        <translation>valor</translation>
    </message>
    <message>
        <source>value ± U holds %1 of the %2 trials</source>
        <translation>valor ± U contiene el %1 de los %2 ensayos</translation>
    </message>
    <message>
        <source>without capitals, u could be a standard or an expanded uncertainty</source>
        <translation>sin mayúsculas, u podría ser una incertidumbre estándar o una expandida</translation>
    </message>
    <message>
        <source>worksheet %1</source>
        <translation>hoja de trabajo %1</translation>
    </message>
    <message>
        <source>worksheet %1 has been replaced by %2 already; replace that one</source>
        <translation>la hoja de trabajo %1 ya fue reemplazada por la %2; reemplace esta última</translation>
    </message>
    <message>
        <source>worksheet %1 is not as it was issued</source>
        <translation>la hoja de trabajo %1 no está tal como se emitió</translation>
    </message>
    <message>
        <source>worst case</source>
        <translation>peor caso</translation>
    </message>
    <message>
        <source>write % or dB after it</source>
        <translation>agregue % o dB a continuación</translation>
    </message>
    <message>
        <source>write % or dB after the number</source>
        <translation>escriba % o dB después del número</translation>
    </message>
    <message>
        <source>write a percentage as a plain number, such as 0.02 for 2 %</source>
        <translation>escriba un porcentaje como número simple, por ejemplo 0.02 para 2 %</translation>
    </message>
    <message>
        <source>write abs(x) for |x|, and abs2(x) for |x|²</source>
        <translation>escriba abs(x) para |x| y abs2(x) para |x|²</translation>
    </message>
    <message>
        <source>write each column&apos;s number and what it is, such as {&quot;2&quot;: &quot;cal factor (%)&quot;}</source>
        <translation>escriba el número de cada columna y lo que es, como {&quot;2&quot;: &quot;cal factor (%)&quot;}</translation>
    </message>
    <message>
        <source>write log10 or ln, to say which logarithm is meant</source>
        <translation>escriba log10 o ln, para indicar de qué logaritmo se trata</translation>
    </message>
    <message>
        <source>write the date as year-month-day, such as 2027-03-31</source>
        <translation>escriba la fecha como año-mes-día, por ejemplo 2027-03-31</translation>
    </message>
    <message>
        <source>yes</source>
        <translation>sí</translation>
    </message>
    <message>
        <source>|Sensitivity|</source>
        <translation>|Sensibilidad|</translation>
    </message>
    <message>
        <source>|Γ| is less than three times its uncertainty. A VSWR can&apos;t fall below 1, so its value ± U misleads there: report Γ, or the Monte Carlo interval.</source>
        <translation>|Γ| es menor que tres veces su incertidumbre. Una ROE no puede ser menor que 1, por lo que allí su valor ± U induce a error: informe Γ, o el intervalo de Monte Carlo.</translation>
    </message>
    <message>
        <source>|Γ| of each reflection</source>
        <translation>|Γ| de cada reflexión</translation>
    </message>
    <message>
        <source>Γg = %1 + δ, for the splitter&apos;s test (t) and monitor (m) ports; δ is the term left out</source>
        <translation>Γg = %1 + δ, para los puertos de prueba (t) y del monitor (m) del divisor; δ es el término omitido</translation>
    </message>
    <message>
        <source>Γg = S22 + δD + δT, with the finite directivity δD and the load on the input δT</source>
        <translation>Γg = S22 + δD + δT, con la directividad finita δD y la carga en la entrada δT</translation>
    </message>
    <message>
        <source>Γg = Stt − Sti·Smt / Smi, for the splitter&apos;s input (i), test (t) and monitor (m) ports</source>
        <translation>Γg = Stt − Sti·Smt / Smi, para los puertos de entrada (i), de prueba (t) y del monitor (m) del divisor</translation>
    </message>
    <message>
        <source>Γg is taken as it was entered.</source>
        <translation>Γg se toma tal como se ingresó.</translation>
    </message>
    <message>
        <source>Γm = Ed + Er·Γ / (1 − Es·Γ), solved for Es, Ed and Er from the open, the short and the load</source>
        <translation>Γm = Ed + Er·Γ / (1 − Es·Γ), resuelta para Es, Ed y Er con el abierto, el corto y la carga</translation>
    </message>
    <message>
        <source>Γm is the mean of %1 over a standard&apos;s sweeps.</source>
        <translation>Γm es la media de %1 en los barridos de un patrón.</translation>
    </message>
    <message>
        <source>ΔL is the mean of L − Lz, taken repeat by repeat.</source>
        <translation>ΔL es la media de L − Lz, calculada repetición por repetición.</translation>
    </message>
    <message>
        <source>ν is the effective number of degrees of freedom.</source>
        <translation>ν es el número efectivo de grados de libertad.</translation>
    </message>
    <message>
        <source>ρ %1   VSWR %2   return loss %3 dB</source>
        <translation>ρ %1   ROE %2   pérdida de retorno %3 dB</translation>
    </message>
    <message>
        <source>ρ and phase are those of the item&apos;s reflection coefficient.</source>
        <translation>ρ y la fase son el módulo y la fase del coeficiente de reflexión del ítem.</translation>
    </message>
    <message>
        <source>ρ as a plain number, or VSWR 1.27, or RL 18 dB.</source>
        <translation>ρ como número simple, o ROE 1.27, o RL 18 dB (pérdida de retorno).</translation>
    </message>
    <message>
        <source>ρ is the magnitude of the item&apos;s reflection coefficient.</source>
        <translation>ρ es el módulo del coeficiente de reflexión del ítem.</translation>
    </message>
    <message>
        <source>ρ on the load&apos;s side</source>
        <translation>ρ del lado de la carga</translation>
    </message>
    <message>
        <source>ρ on the source&apos;s side</source>
        <translation>ρ del lado de la fuente</translation>
    </message>
    <message>
        <source>σ = %1 in each component</source>
        <translation>σ = %1 por componente</translation>
    </message>
    <message>
        <source>† Uses data that were interpolated between calibration points.</source>
        <translation>† Utiliza datos interpolados entre puntos de calibración.</translation>
    </message>
    <message>
        <source>† Uses equipment data interpolated between calibration points, with the larger neighbour&apos;s uncertainty.</source>
        <translation>† Usa datos de los equipos interpolados entre puntos de calibración, con la mayor de las incertidumbres de los puntos vecinos.</translation>
    </message>
    <message>
        <source>† Uses interpolated data, the item&apos;s reflection among them.</source>
        <translation>† Utiliza datos interpolados, entre ellos la reflexión del ítem.</translation>
    </message>
    <message>
        <source>† marks an interpolated value.</source>
        <translation>† señala un valor interpolado.</translation>
    </message>
    <message>
        <source>† marks interpolated data.</source>
        <translation>† marca datos interpolados.</translation>
    </message>
    <message>
        <source>‡ Raised to the lab&apos;s accredited capability (CMC), as ILAC P14 requires.</source>
        <translation>‡ Elevada a la capacidad acreditada del laboratorio (CMC), como exige ILAC P14.</translation>
    </message>
    <message>
        <source>‡ U is raised to the laboratory&apos;s accredited capability (ILAC P14).</source>
        <translation>‡ U se aumentó hasta la capacidad acreditada del laboratorio (ILAC P14).</translation>
    </message>
    <message>
        <source>−200 dB is filler for a point that was not measured; take the row out</source>
        <translation>−200 dB es el relleno de un punto que no se midió; quite la fila</translation>
    </message>
</context>
</TS>
