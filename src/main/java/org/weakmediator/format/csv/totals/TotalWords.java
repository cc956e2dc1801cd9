package org.weakmediator.format.csv.totals;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.weakmediator.format.csv.cell.LooseNames;

/**
 * Recognises the words, in many languages, with which people and spreadsheets label a row of totals. A word only adds
 * to the evidence of the arithmetic, which knows no language.
 */
final class TotalWords {
    private static final int LONGEST_WORD = 32;
    private static final int LONGEST_PHRASE = 120;
    private static final Pattern BETWEEN_WORDS = Pattern.compile("[^\\p{L}\\p{M}∑⌀]+");

    private static final Set<String> FOOTERS = Set.of("total", "totals", "grandtotal", "sum", "average", "mean");

    private static final Set<String> WORDS = keys("""
            total totals grandtotal subtotal subtotals sum sums average averages avg mean weightedaverage overall
            median minimum maximum stdev stddev standarddeviation ∑ σ ø ⌀
            summe summen gesamt gesamtsumme zwischensumme insgesamt ergebnis gesamtergebnis teilergebnis mittelwert
            durchschnitt somme totaux soustotal totalgénéral moyenne médiane totales totalgeneral sumatotal promedio
            totale totali subtotale totalecomplessivo totais totalgeral totaal subtotaal eindtotaal gemiddelde gemiddeld
            totalt totalsumma delsumma ialt medelvärde genomsnitt gennemsnit gjennomsnitt samtals meðaltal yhteensä
            keskiarvo välisumma kokku keskmine kopā vidējais išviso vidurkis razem łącznie ogółem średnia celkem součet
            mezisoučet průměr spolu celkom súčet priemer összesen összeg végösszeg átlag ukupno zbroj prosjek prosek
            skupaj vsota povprečje gjithsej mesatarja toplam geneltoplam aratoplam ortalama σύνολο άθροισμα μέσοςόρος
            итого итог общийитог всего сумма среднее разом усього всього сума середнє общо средно укупно просек
            jumlah ratarata purata kabuuan jumla wastani cyfanswm cyfartaledd iomlán guztira mitjana tổng tổngcộng
            trungbình المجموع مجموع الإجمالي إجمالي المتوسط متوسط جمع جمعکل میانگین סה״כ סךהכל סכום ממוצע कुल योग औसत
            মোট গড় மொத்தம் รวม ผลรวม เฉลี่ย ค่าเฉลี่ย 合計 合计 総計 总计 總計 小計 小计 总和 總和 汇总 集計 平均 平均值 平均値
            합계 총계 소계 평균""");

    /** Words for a total that are also names of people, places or departments. */
    private static final Set<String> ALSO_NAMES = keys(
            "suma summa somma soma som media média medie medel snitt schnitt mittel viso zbir all alle everyone 計");

    private static final Set<String> EXTREMES = Set.of("min", "max");

    private TotalWords() {}

    static boolean isFooter(String label) {
        return FOOTERS.contains(LooseNames.fold(label).replace(":", ""));
    }

    /** Whether the label is one of the words, apart from letter case, accents, spaces and punctuation. */
    static boolean isOne(String label) {
        return WORDS.contains(key(label));
    }

    static boolean isExtreme(String label) {
        return EXTREMES.contains(key(label));
    }

    static boolean occurIn(String label) {
        return wordsOf(label).anyMatch(WORDS::contains);
    }

    /** Whether the label has a word that may mean a total, or may be a name. */
    static boolean mayOccurIn(String label) {
        return wordsOf(label).anyMatch(ALSO_NAMES::contains);
    }

    private static Stream<String> wordsOf(String label) {
        return label.codePointCount(0, label.length()) > LONGEST_PHRASE || label.indexOf('@') >= 0
                ? Stream.empty()
                : BETWEEN_WORDS.splitAsStream(label).map(TotalWords::key);
    }

    private static Set<String> keys(String words) {
        return Arrays.stream(words.split("\\s+")).map(TotalWords::key).collect(Collectors.toUnmodifiableSet());
    }

    /**
     * The form in which words are compared: the letters alone, in lower case. Empty if the label is long, or has a
     * digit or an at sign.
     */
    private static String key(String label) {
        if (label.codePointCount(0, label.length()) > LONGEST_WORD) {
            return "";
        }
        boolean ascii = true;
        for (int i = 0; i < label.length(); i++) {
            char next = label.charAt(i);
            if (next == '@' || (next >= '0' && next <= '9')) {
                return "";
            }
            ascii &= next < 0x80;
        }
        String text = (ascii ? label : Normalizer.normalize(label, Normalizer.Form.NFKD)).toLowerCase(Locale.ROOT);
        StringBuilder letters = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char next = text.charAt(i);
            // In the scripts from Devanagari on, a mark is a vowel and not an accent.
            boolean vowel = next >= 0x900 && Character.isUnicodeIdentifierPart(next) && next < 0x2000;
            if (Character.isLetter(next) || vowel || Character.isSurrogate(next) || next == '∑' || next == '⌀') {
                letters.append(next);
            }
        }
        return letters.toString();
    }
}
