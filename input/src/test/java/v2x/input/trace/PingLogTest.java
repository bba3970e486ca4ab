package v2x.input.trace;

import static v2x.input.trace.TraceAssert.assertRead;

import java.nio.charset.Charset;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PingLogTest {
    /** Five requests: the first and the last are lost, and the others take 10, 20 and 60 ms. */
    private static final String FIGURES = "rows 5, received 3, mean_delay_ms 30";

    @ParameterizedTest
    @CsvSource(delimiter = '!', quoteCharacter = '`', textBlock = """
        IBM850 ! Envoi d'une requête 'Ping'  192.0.2.1 avec 32 octets de données\u00A0: ! Réponse de 192.0.2.1\u00A0: octets=32 temps=@ ms TTL=57 ! Délai d'attente de la demande dépassé. ! Statistiques Ping pour 192.0.2.1:~    Paquets\u00A0: envoyés = 5, reçus = 3, perdus = 2 (perte 40%),~Durée approximative des boucles en millisecondes :~    Minimum = 10ms, Maximum = 60ms, Moyenne = 30ms
        IBM850 ! Haciendo ping a 192.0.2.1 con 32 bytes de datos: ! Respuesta desde 192.0.2.1: bytes=32 tiempo=@ms TTL=57 ! Tiempo de espera agotado para esta solicitud. ! Estadísticas de ping para 192.0.2.1:~    Paquetes: enviados = 5, recibidos = 3, perdidos = 2~    (40% perdidos),~Tiempos aproximados de ida y vuelta en milisegundos:~    Mínimo = 10ms, Máximo = 60ms, Media = 30ms
        IBM850 ! Ping wird ausgeführt für 192.0.2.1 mit 32 Bytes Daten: ! Antwort von 192.0.2.1: Bytes=32 Zeit=@ms TTL=57 ! Antwort von 192.0.2.9: Zielhost nicht erreichbar. ! Ping-Statistik für 192.0.2.1:~    Pakete: Gesendet = 5, Empfangen = 5, Verloren = 0~    (0% Verlust),
        IBM850 ! Esecuzione di Ping 192.0.2.1 con 32 byte di dati: ! Risposta da 192.0.2.1: byte=32 durata=@ms TTL=57 ! Richiesta scaduta. ! Statistiche Ping per 192.0.2.1:~    Pacchetti: Trasmessi = 5, Ricevuti = 3,~    Persi = 2 (40% persi),
        IBM852 ! Badanie 192.0.2.1 z 32 bajtami danych: ! Odpowiedź z 192.0.2.1: bajtów=32 czas=@ms TTL=57 ! Upłynął limit czasu żądania. ! Statystyka badania ping dla 192.0.2.1:~    Pakiety: Wysłane = 5, Odebrane = 3, Utracone = 2~             (40% straty),
        IBM857 ! 32 bayt veri ile 192.0.2.1 'ping' ediliyor: ! 192.0.2.1 cevabı: bayt=32 süre=@ms TTL=57 ! İstek zaman aşımına uğradı. ! 192.0.2.1 için Ping istatistiği:~    Paket: Giden = 5, Gelen = 3, Kaybolan = 2 (%40 kayıp),
        IBM866 ! Обмен пакетами с 192.0.2.1 по с 32 байтами данных: ! Ответ от 192.0.2.1: число байт=32 время=@мс TTL=57 ! Ответ от 192.0.2.9: Заданный узел недоступен. ! Статистика Ping для 192.0.2.1:~    Пакетов: отправлено = 5, получено = 5, потеряно = 0~    (0% потерь)~Приблизительное время приема-передачи в мс:~    Минимальное = 10мсек, Максимальное = 60 мсек, Среднее = 30 мсек
        IBM866 ! Обмен пакетами с 2001:db8::1 по с 32 байтами данных: ! Ответ от 2001:db8::1: время=@мс ! Общий сбой. ! Статистика Ping для 2001:db8::1:~    Пакетов: отправлено = 5, получено = 3, потеряно = 2~    (40% потерь)
        x-windows-949 ! Ping 192.0.2.1 32바이트 데이터 사용: ! 192.0.2.1의 응답: 바이트=32 시간=@ms TTL=57 ! 요청 시간이 만료되었습니다. ! 192.0.2.1에 대한 Ping 통계:~    패킷: 보냄 = 5, 받음 = 3, 손실 = 2 (40% 손실),~왕복 시간(밀리초):~    최소 = 10ms, 최대 = 60ms, 평균 = 30ms
        GBK ! 正在 Ping 192.0.2.1 具有 32 字节的数据: ! 来自 192.0.2.1 的回复: 字节=32 时间=@ms TTL=57 ! 请求超时。 ! 192.0.2.1 的 Ping 统计信息:~    数据包: 已发送 = 5，已接收 = 3，丢失 = 2 (40% 丢失)，~往返行程的估计时间(以毫秒为单位):~    最短 = 10ms，最长 = 60ms，平均 = 30ms
        Big5 ! Ping 192.0.2.1 (使用 32 位元組的資料): ! 回覆自 192.0.2.1: 位元組=32 時間=@ms TTL=57 ! 要求等候逾時。 ! 192.0.2.1 的 Ping 統計資料:~    封包: 已傳送 = 5，已收到 = 3, 已遺失 = 2 (40% 遺失)，
        windows-31j ! 192.0.2.1 に ping を送信しています 32 バイトのデータ: ! 192.0.2.1 からの応答: バイト数 =32 時間 =@ms TTL=57 ! 要求がタイムアウトしました。 ! 192.0.2.1 の ping 統計:~    パケット数: 送信 = 5、受信 = 3、損失 = 2 (40% の損失)、
        UTF-16 ! 10:00:00 - Pinging example.org [2001:db8::1] with 32 bytes of data: ! 10:00:01 - Reply from 2001:db8::1: time=@ms ! 10:00:02 - PING: transmit failed. General failure. ! 10:00:03 - Ping statistics for 2001:db8::1:~10:00:03 -     Packets: Sent = 5, Received = 3, Lost = 2 (40% loss),
        """)
    void windowsIsReadInAnyLanguageAndCodePageWithOrWithoutItsTotals(
            String codePage, String header, String reply, String failure, String totals) {
        String requests = String.join(
                "~",
                "C:\\Users\\a>ping -n 5 192.0.2.1~",
                header,
                failure,
                reply.replace("@", "10"),
                reply.replace("@", "20"),
                reply.replace("@", "60"),
                failure);

        for (String text : new String[] {requests + "~~" + totals + "~Control-C~^C~C:\\Users\\a>", requests + "~^C"}) {
            assertRead(text.replace("~", "\r\n").getBytes(Charset.forName(codePage)), null, FIGURES);
            assertRead(text, "--step 2s", FIGURES + ", duration_s 8");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '!', quoteCharacter = '`', textBlock = """
        2 ! 0.8 ! PING a (192.0.2.1) 56(84) octets de données. ! 64 octets de 192.0.2.1 : icmp_seq=# ttl=57 temps=@,0 ms ! 5 paquets transmis, 3 reçus, 40 % paquets perdus, temps 800 ms
        2 ! 0.8 ! PING a (192.0.2.1) 56(84) バイトのデータ ! 64 バイト応答 送信元 192.0.2.1: icmp_seq=# ttl=57 時間=@.0ミリ秒 ! 送信パケット数 5, 受信パケット数 3, パケット損失 40%, 時間 800ミリ秒
        2 ! 0.8 ! PING a (192.0.2.1) 56(84) 字节的数据。 ! 64 字节，来自 192.0.2.1: icmp_seq=# ttl=57 时间=@.0 毫秒 ! 已发送 5 个包， 已接收 3 个包, +1 错误, 40% 包丢失, 耗时 800 毫秒
        2 ! 0.8 ! PING a (192.0.2.1) 56(84) bajtů dat. ! 64 bajtů od 192.0.2.1: pořadí=# TTL=57 čas=@,0 ms ! 5 paketů odesláno, 3 přijato, 40% ztráta, čas 800 ms
        2 ! 0.8 ! PING a (192.0.2.1) 56(84) bayt veri. ! 64 bayt, 192.0.2.1'den: icmp_seq=# ttl=57 zaman=@.0 ms ! 5 paket iletildi, 3 alındı, %40 paket kaybı, zaman 800ms
        2 ! 0.8 ! PING 2001:db8::1(2001:db8::1) 56 байт данных ! 64 байта от 2001:db8::1: icmp_seq=# ttl=57 время=@ мс ! 5 пакетов передано, 3 получено, 40% потерь, время 800мс, pipe 2
        2 ! 0.8 ! $ ping -c 5 a ! 64 bytes from 192.0.2.1: icmp_seq=# ttl=57 time=@ ms ! 5 packets transmitted, 3 received, 40% packet loss, time 800ms
        1 ! 4 ! PING a (192.0.2.1): 56 data bytes ! 64 bytes from 192.0.2.1: seq=# ttl=57 time=@.000 ms ! 5 packets transmitted, 3 packets received, 40% packet loss
        1 ! 4 ! PING6(56=40+8+8 bytes) 2001:db8::2 --> 2001:db8::1 ! 16 bytes from 2001:db8::1, icmp_seq=# hlim=57 time=@.000 ms ! 5 packets transmitted, 3 packets received, 40.0% packet loss
        """)
    void unixIsReadInAnyLanguage(int first, double durationS, String header, String reply, String totals) {
        int[] delaysMs = {10, 20, 60};
        String replies = IntStream.range(0, 3)
                .mapToObj(i -> reply.replace("#", "" + (first + i)).replace("@", "" + delaysMs[i]))
                .collect(Collectors.joining("~"));

        assertRead(
                header + "~" + replies + "~^C~--- 192.0.2.1 ping ---~" + totals + "~rtt min/avg/max = 10/30/60 ms",
                null,
                FIGURES + ", duration_s " + durationS);
    }

    /** H is a header, and R3 the reply to request 3 after 10 ms; for Windows, they are W and A. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        H~R1~R3~4 packets transmitted, 3 received, 25% packet loss | | refused: f.txt:4:; 3 received; 2 replies; --ignore-totals
        H~R1~R3~4 packets transmitted, 3 received, 25% packet loss | --ignore-totals | rows 3, received 2
        H~R1~R5~2 packets transmitted, 2 received, 0% packet loss | | refused: 2 sent; 5 requests
        H~9 Pakete übertragen, 9 empfangen, 0% Paketverlust, Zeit 8000ms | | refused: -q
        H~9 Pakete übertragen, 0 empfangen, 100% Paketverlust, Zeit 4000ms | | rows 9, loss 1, duration_s 4
        R7~R9~9 packets transmitted, 8 received, 11% packet loss | | rows 3, received 2, notes lacks its start
        H~R1~R3 | | rows 3, received 2, notes totals are missing
        H~R1~2/2 packets, 0% loss, min/avg/ewma/max = 1/1/1/1 ms~R2 | | rows 2, loss 0
        H~R1~From 192.0.2.9 icmp_seq=2 Frag needed and DF set (mtu = 1400)~R3 | | rows 3, received 2, mean_delay_ms 10
        H~R1~64 bytes from 192.0.2.1: icmp_seq=2 ttl=57 time=1 | | refused: f.txt:3:; no readable time
        H~R1~R2~R1 (DOPPELT!)~R3 | | rows 3, loss 0, notes first reply
        H~R1~R2~H~R1~R4 | | refused: f.txt:4:; second run; --where 'run=1'
        H~R1~R2~H~R1~R4 | --where run=2 | rows 4, loss 0.5
        H~R1~R2~H~R1~R4 | --where run=* | rows 6, received 4
        H~R1~R2~H~R1~R4 | --where run=3 | refused: from 1 to 2
        R1~R2~R3~R1~R2 | | refused: f.txt:4:; second run
        H~PING b (192.0.2.2) 56(84) bytes~R1~64 bytes from 192.0.2.2: icmp_seq=1 ttl=57 time=9 ms | | refused: mixed
        H~R1 | --vehicle a | refused: Leave out; --vehicle
        W~A~A~S~Inviati = 5, Ricevuti = 2, Persi = 3 (60%) | | refused: 5 sent; 2 requests
        A~A~S~Inviati = 5, Ricevuti = 2, Persi = 3 (60%) | | refused: 5 sent; 2 requests
        W~A~Scaduta.~S~Inviati = 2, Ricevuti = 2, Persi = 0 (0%) | | refused: 2 received; 1 replies
        W~A~Scaduta~A~S~Inviati = 3, Ricevuti = 2, Persi = 1 (33%) | | rows 3, received 2
        W~Scaduta.~Scaduta.~S~Inviati = 2, Ricevuti = 0, Persi = 2 (100%) | | rows 2, loss 1
        W~A~S~Inviati = 1, Ricevuti = 1, Persi = 0 (0%)~Control-Break~Scaduta.~A~S~Inviati = 3, Ricevuti = 2, Persi = 1 (33%) | | rows 3, received 2
        W~A~S~Inviati = 1, Ricevuti = 1, Persi = 0 (0%)~W~Scaduta.~A | | refused: second run
        W~A~S~Inviati = 1, Ricevuti = 1, Persi = 0 (0%)~W~Scaduta.~A | --where run=2 | rows 2, received 1
        W~Da 192.0.2.1: byte=32 durata<1ms TTL=57~--- tunnel ---~A | | rows 2, mean_delay_ms 5.25, notes left out
        """)
    void theLinesAreOneRunAndAgreeWithItsTotals(String lines, String flags, String outcome) {
        String text = lines.replaceAll("\\bH\\b", "PING a (192.0.2.1) 56(84) bytes of data.")
                .replaceAll("\\bR(\\d)", "64 bytes from 192.0.2.1: icmp_seq=$1 ttl=57 time=10.0 ms")
                .replaceAll("\\bW\\b", "Esecuzione di Ping 192.0.2.1 con 32 byte di dati:")
                .replaceAll("\\bA\\b", "Da 192.0.2.1: byte=32 durata=10ms TTL=57")
                .replaceAll("\\bS\\b", "Statistiche Ping per 192.0.2.1:");

        assertRead(text, flags, outcome);
    }
}
